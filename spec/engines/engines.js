// Each engine, and how it loads the files. A run takes { library, suite, directory } and gives the report's text.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const condaProgram = require("./conda-forge");

const TIMEOUT_MS = 300_000;
// A zone with DST for the checks of the system zone. PhantomJS cannot read a recent OpenSSL's configuration.
const ENV = { ...process.env, TZ: "America/New_York", LC_ALL: "en_US.UTF-8", OPENSSL_CONF: "/dev/null" };

const PHANTOM_VERSION = "2.1.1";
const NODE_20_VERSION = "20.20.0";
const PHANTOM = condaProgram("phantomjs", [`phantomjs=${PHANTOM_VERSION}`]);
// The packs were made with this ICU. Even 78.3, which reports the same CLDR release, has other Korean day periods.
const NODE_20 = condaProgram("node", [`nodejs=${NODE_20_VERSION}`, "icu=78.2"]);

const installed = (file) => path.join(__dirname, "node_modules", file);
const npmVersion = (name) => require(installed(`${name}/package.json`)).version.replace(/^v/, "");
const debianVersion = (name) => /^[\d.]+/.exec(output("dpkg-query", ["-W", "-f", "${Version}", name]))[0];
const urlsOf = (files) => files.map((file) => pathToFileURL(file).href);

function output(program, args) {
  return execFileSync(program, args, { encoding: "utf8", env: ENV, timeout: TIMEOUT_MS, maxBuffer: 2 ** 26 });
}

function write(directory, name, text) {
  fs.writeFileSync(path.join(directory, name), text);
  return path.join(directory, name);
}

const START = "print(engineTest.runOnGlobals(this));";

/** For a shell that has `load`. */
function loadingEach(program) {
  return ({ library, suite, directory }) => {
    const lines = [...suite, ...library].map((file) => `load(${JSON.stringify(file)});`);
    return output(program, [write(directory, "shell.js", [...lines, START].join("\n"))]);
  };
}

/** For a shell that runs a single script. */
function joined(program, ...args) {
  return ({ library, suite, directory }) => {
    const sources = [...suite, ...library].map((file) => fs.readFileSync(file, "utf8"));
    return output(program, [...args, write(directory, "shell.js", [...sources, START].join("\n;\n"))]);
  };
}

function requiringEach(program) {
  return ({ library, suite, directory }) => {
    const script = `
      console.log; // Old versions set the console up on first use.
      ${JSON.stringify(suite)}.forEach(require);
      var m = ${JSON.stringify(library)}.map(function (file) { return require(file); });
      console.log(engineTest.run(m));`;
    return output(program, [write(directory, "node.js", script)]);
  };
}

/** The files that other files ask a loader for by name. */
const MODULE_NAMES = { "daymark.min.js": "daymark", "daymark-plain.min.js": "daymark/plain" };
const moduleIds = (files) => urlsOf(files).map((url) => MODULE_NAMES[path.basename(url)] ?? url);
const namedModules = (files, pathOf) =>
  Object.fromEntries(
    urlsOf(files)
      .map((url) => [MODULE_NAMES[path.basename(url)], pathOf(url)])
      .filter(([name]) => name),
  );

const LOADERS = {
  "script tag": (library) => ({ after: library, start: "engineTest.report = engineTest.runOnGlobals(window);" }),
  RequireJS: (library) => ({
    before: [installed("requirejs/require.js")],
    start: `requirejs.config({ paths: ${JSON.stringify(namedModules(library, (url) => url.replace(/\.js$/, "")))} });
    requirejs(${JSON.stringify(moduleIds(library))}, function () {
      engineTest.report = engineTest.run([].slice.call(arguments));
    });`,
  }),
  SystemJS: (library) => ({
    before: [installed("systemjs/dist/system.js"), installed("systemjs/dist/extras/amd.js")],
    start: `System.addImportMap({ imports: ${JSON.stringify(namedModules(library, (url) => url))} });
    Promise.all(${JSON.stringify(moduleIds(library))}.map((id) => System.import(id))).then((m) => {
      engineTest.report = engineTest.run(m.map((module, index) => (index < 6 ? module : module.default)));
    });`,
  }),
};

// The page is not in UTF-8, as the files have to be right in any page.
function writePage(loader, { library, suite, directory }) {
  const { before = [], after = [], start } = LOADERS[loader](library);
  const tags = urlsOf([...before, ...suite, ...after]).map((url) => `<script src="${url}"></script>`);
  const html = `<!doctype html><meta charset="windows-1252">\n${tags.join("\n")}\n<script>${start}</script>`;
  return pathToFileURL(write(directory, "page.html", html)).href;
}

function inPhantom(loader) {
  return (files) => output(PHANTOM, [path.join(__dirname, "es5/phantom-page.js"), writePage(loader, files)]);
}

function inChromium(loader) {
  return async (files) => {
    const browser = await require("./chromium").launchChromium();
    try {
      const page = await browser.newPage({ timezoneId: ENV.TZ, locale: "en-US" });
      const failure = new Promise((_, reject) => page.on("pageerror", reject));
      const report = page
        .goto(writePage(loader, files), { timeout: TIMEOUT_MS })
        .then(() => page.waitForFunction("engineTest.report", null, { timeout: TIMEOUT_MS }));
      return await (await Promise.race([report, failure])).jsonValue();
    } finally {
      await browser.close();
    }
  };
}

const shell = (name, version, script) => ({ name, version, runs: { script } });
const runtime = (name, version, program) => ({ name, version, runs: { CommonJS: requiringEach(program) } });
const oldNode = (version) => runtime("Node", version, condaProgram("node", [`nodejs=${version}`]));
const browser = (name, version, open, loaders) => ({
  name,
  version,
  runs: Object.fromEntries(loaders.map((loader) => [loader, open(loader)])),
});

const ENGINES = [
  shell("Duktape", debianVersion("duktape"), joined("duk")),
  shell("MuJS", debianVersion("mujs"), loadingEach("mujs")),
  shell("Rhino", debianVersion("rhino"), loadingEach("rhino")),
  shell("Hermes", npmVersion("hermes-engine-cli"), joined(installed("hermes-engine-cli/linux64-bin/hermes"), "-w")),
  shell(
    "QuickJS",
    `emscripten ${npmVersion("quickjs-emscripten")}`,
    joined(process.execPath, require.resolve("./quickjs")),
  ),
  { ...shell("JavaScriptCore", debianVersion("libjavascriptcoregtk-4.0-bin"), loadingEach("jsc")), zoneProgram: "jsc" },
  { ...shell("SpiderMonkey", debianVersion("libmozjs-102-dev"), loadingEach("js102")), zoneProgram: "js102" },
  { ...runtime("Bun", npmVersion("bun13"), installed("bun13/bin/bun")), zoneProgram: installed("bun13/bin/bun") },
  ...["6.13.1", "8.10.0", "12.22.6"].map(oldNode),
  { ...runtime("Node", NODE_20_VERSION, NODE_20), zoneProgram: NODE_20 },
  browser("PhantomJS", PHANTOM_VERSION, inPhantom, ["script tag", "RequireJS"]),
  browser("Chromium", debianVersion("chromium").split(".")[0], inChromium, Object.keys(LOADERS)),
];

/** Luxon runs on a fixed version of Node, whose CLDR release is that of the packs. */
function luxonResults(suite) {
  return JSON.parse(output(NODE_20, [require.resolve("./luxon-results"), ...suite]));
}

module.exports = { ENGINES, luxonResults };

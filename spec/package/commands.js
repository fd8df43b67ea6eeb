const { spawnSync } = require("node:child_process");
const path = require("node:path");
const { promisify } = require("node:util");
const { launchChromium } = require("../engines/chromium");

const ROOT = path.resolve(__dirname, "../..");

/** A file of the tools in this folder's package.json. There is no node_modules/.bin here: see .npmrc. */
const tool = (file) => path.join(__dirname, "node_modules", file);

const WEBPACKS = { 5: require(path.join(ROOT, "node_modules/webpack")), 4: require("webpack4") };
const NODES = [process.execPath, tool("node-newest/bin/node")];

// `npm run` exports the checkout's own settings, which a user's install would not have.
const ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_prefix|loglevel))/.test(name)),
);

/** Gives `stdout` and `stderr`, and throws them if the program fails. */
function runWith({ cwd, env }, program, ...args) {
  const options = { cwd, env: { ...ENV, ...env }, encoding: "utf8", timeout: 900_000, maxBuffer: 2 ** 26 };
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (status !== 0) throw new Error(`${[program, ...args].join(" ")} failed\n${error ?? ""}${stdout}${stderr}`);
  return { stdout, stderr };
}

const run = (cwd, program, ...args) => runWith({ cwd }, program, ...args).stdout;

/** Bundles with webpack's defaults. Gives the bundle's path and the files that went into it. */
async function bundle(directory, entry, options, webpack = WEBPACKS[5]) {
  const output = { path: path.join(directory, "bundle") };
  const config = { mode: "production", context: directory, entry, output, performance: false, ...options };
  const stats = await promisify(webpack)(config);
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString("errors-warnings"));
  return { file: path.join(output.path, "main.js"), sources: [...stats.compilation.fileDependencies] };
}

/** Gives what `use` makes of a new page, and throws the first error that the page does not catch. */
async function inChromium(use) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ timezoneId: "America/Los_Angeles", locale: "en-US" });
    return await Promise.race([use(page), new Promise((_, reject) => page.on("pageerror", reject))]);
  } finally {
    await browser.close();
  }
}

module.exports = { ROOT, NODES, WEBPACKS, tool, run, runWith, bundle, inChromium };

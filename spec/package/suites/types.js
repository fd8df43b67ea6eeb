// The declarations, as users' compilers see them.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { ROOT, run, tool } = require("../commands");

const TSC = path.join(ROOT, "node_modules/typescript/bin/tsc");
const NODE_10 = [
  "--module",
  "commonjs",
  "--esModuleInterop",
  "--ignoreDeprecations",
  "6.0",
  "--moduleResolution",
  "node",
];
const RESOLUTIONS = [
  { extension: "cts", flags: ["--module", "node16"] },
  { extension: "mts", flags: ["--module", "node16"] },
  { extension: "ts", flags: ["--module", "esnext", "--moduleResolution", "bundler"] },
  { extension: "ts", flags: NODE_10 },
];

function compile(project, tsc, ...args) {
  run(project.directory, process.execPath, tsc, "--strict", "--noEmit", "--skipDefaultLibCheck", ...args);
}

/** A program that imports each name that a file of @types/luxon exports, from that file's path. */
function everyImportOf(file, from) {
  const text = fs.readFileSync(path.join(ROOT, `node_modules/@types/luxon/src/${file}.d.ts`), "utf8");
  const names = [...text.matchAll(/^export (?:abstract )?(?:type|interface|class|namespace|const) (\w+)/gm)];
  return `export type { ${names.map(([, name]) => name)} } from "${from}";\n`;
}

async function checkLuxonPaths(check, project, title) {
  const files = ["datetime", "duration", "info", "interval", "luxon", "misc", "settings", "zone"];
  const imports = ["_util", ...files].map((file) => everyImportOf(file, `luxon/src/${file}`));
  const programs = [
    project.write("every-path.ts", imports.join("")),
    project.write("every-slim-name.ts", files.map((file) => everyImportOf(file, "luxon/slim")).join("")),
    project.copy("consumers/luxon-paths.ts"),
  ];
  await check(`the paths under luxon/src, ${title}`, () => compile(project, TSC, ...NODE_10, ...programs));
}

module.exports = async function ({ check, installed }) {
  const [daymark, luxon] = [installed("daymark"), installed("luxon")];
  for (const project of [daymark, luxon]) {
    for (const { extension, flags } of RESOLUTIONS) {
      await check(`as ${project.name} in .${extension} files, resolving as ${flags.at(-1)}`, () => {
        for (const name of ["typed", "augmented"]) {
          const program = project.copy(`consumers/${name}.ts`, `${name}.${extension}`);
          compile(project, TSC, "--lib", "es2020", ...flags, program);
        }
      });
    }
  }

  const forEs5 = ["--target", "es5", "--lib", "es5", luxon.copy("consumers/typed.ts")];
  await check("for an ES5 target", () => compile(luxon, TSC, ...NODE_10, ...forEs5));
  await check("for an ES5 target, by TypeScript 5.0", () =>
    compile(luxon, tool("typescript5/bin/tsc"), "--esModuleInterop", ...forEs5),
  );

  await check("the entry points on top of the core declare none of its types again", () => {
    const declared = (entry) =>
      fs
        .readFileSync(luxon.path(`node_modules/luxon/dist/${entry}.d.ts`), "utf8")
        .match(/(?<=^export declare \w+ )\w+/gm);
    for (const entry of ["scope", "plain", "work"]) {
      const text = fs.readFileSync(luxon.path(`node_modules/luxon/dist/${entry}.d.ts`), "utf8");
      const copies = declared("index").filter((name) => new RegExp(`declare \\w+ ${name}\\b`).test(text));
      assert.deepEqual(copies, [], entry);
    }
  });

  await checkLuxonPaths(check, luxon, "without @types/luxon");
  await checkLuxonPaths(check, installed("luxon", { "@types/luxon": "3.7.6" }), "with @types/luxon");
};

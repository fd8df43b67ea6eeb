const { spawnSync } = require("node:child_process");
const path = require("node:path");
const { promisify } = require("node:util");
const webpack = require("webpack");

const ROOT = path.resolve(__dirname, "../..");
const NODES = [process.execPath, path.join(__dirname, "node_modules/node-newest/bin/node")];

// `npm run` exports the checkout's own settings, which a user's install would not have.
const ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_prefix|loglevel))/.test(name)),
);

/** Gives what the program printed, and throws all of its output if it fails. */
function run(cwd, program, ...args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env: ENV,
    encoding: "utf8",
    timeout: 900_000,
  });
  if (status !== 0) throw new Error(`${[program, ...args].join(" ")} failed\n${error ?? ""}${stdout}${stderr}`);
  return stdout;
}

function compileTypeScript(cwd, ...args) {
  run(
    cwd,
    process.execPath,
    path.join(ROOT, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--noEmit",
    "--lib",
    "es2020",
    ...args,
  );
}

/** Bundles with webpack's production defaults. Gives the bundle's path and the files that went into it. */
async function bundle(directory, entry) {
  const output = { path: path.join(directory, "bundle") };
  const stats = await promisify(webpack)({ mode: "production", context: directory, entry, output, performance: false });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString("errors-warnings"));
  return { file: path.join(output.path, "main.js"), sources: [...stats.compilation.fileDependencies] };
}

module.exports = { ROOT, NODES, run, compileTypeScript, bundle };

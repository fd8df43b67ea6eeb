// The ES5 files, as webpack.config.js describes them.
const path = require("node:path");
const { promisify } = require("node:util");
const webpack = require("webpack");
const config = require("../../webpack.config");

module.exports = async function buildUmd(outDir) {
  const stats = await promisify(webpack)({ ...config, output: { ...config.output, path: path.join(outDir, "umd") } });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString("errors-warnings"));
};

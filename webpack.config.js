// The ES5 UMD files. `npm run build` runs this with the other steps.
const path = require("node:path");
const TerserPlugin = require("terser-webpack-plugin");
const compactEs5 = require("./tools/build/compact-es5");
const { ROOT, ENTRIES } = require("./tools/build/entries");

// The names that show in consoles and stack traces.
const PUBLIC_CLASSES = /^(DateTime|Duration|Interval|Info|Settings|Zone|[A-Z]\w*(Zone|Provider|Error))$/;

module.exports = {
  mode: "production",
  context: ROOT,
  target: ["web", "es5"],
  entry: Object.fromEntries(
    ENTRIES.filter((entry) => entry.umd).map(({ name, source, umd }) => [
      name,
      { import: `./${source}`, filename: umd.file, library: { type: "umd", name: { root: umd.global } } },
    ]),
  ),
  output: {
    path: path.join(ROOT, "dist/umd"),
    globalObject: 'typeof self !== "undefined" ? self : this',
    devtoolModuleFilenameTemplate: "daymark:///[resource-path]",
  },
  devtool: "source-map",
  resolve: { extensions: [".ts", ".js"] },
  module: {
    rules: [
      {
        test: /\.ts$/,
        loader: "ts-loader",
        options: {
          configFile: path.join(ROOT, "tsconfig.es5.json"),
          transpileOnly: true, // `npm run typecheck` checks against the ES5 built-ins
          getCustomTransformers: () => ({ after: [compactEs5] }),
          compilerOptions: { noEmit: false, importHelpers: true, sourceMap: true },
        },
      },
    ],
  },
  optimization: {
    minimizer: [
      new TerserPlugin({
        parallel: false,
        extractComments: false,
        terserOptions: {
          ecma: 5,
          keep_fnames: PUBLIC_CLASSES,
          // MuJS refuses a long chain of comma operators.
          compress: { passes: 3, sequences: false },
          format: { ascii_only: true, comments: false },
        },
      }),
    ],
  },
  performance: false, // `npm run size` holds the limits
};

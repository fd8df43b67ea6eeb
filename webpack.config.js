// The ES5 UMD files. `npm run build` runs this with the other steps.
const path = require("node:path");
const TerserPlugin = require("terser-webpack-plugin");
const bracketRegExps = require("./tools/build/bracket-regexps");
const compactEs5 = require("./tools/build/compact-es5");
const { ROOT, CORE, ENTRIES } = require("./tools/build/entries");
const { LEAN_TRANSFORMERS } = require("./tools/build/lean");
const { shortenNames } = require("./tools/build/short-names");
const { coreWithBarrel, parameterFor, wrapperPlugins } = require("./tools/build/umd-links");

// The names that show in consoles and stack traces.
const PUBLIC_CLASSES =
  /^(DateTime|Duration|Interval|Info|Settings|Zone|PlainDate|PlainTime|WorkCalendar|[A-Z]\w*(Zone|Provider|Error))$/;

const PROVIDERS = "providers";

function entryOptions(entry) {
  const { file: filename, global } = entry.umd;
  if (entry.needs) return { import: `./${entry.source}`, filename, library: { type: "var", name: "entry" } };
  const library = { type: "umd", name: { root: global } };
  return entry === CORE
    ? { import: coreWithBarrel(), filename, library: { ...library, export: "default" } }
    : { import: `./${entry.source}`, filename, library, layer: PROVIDERS };
}

module.exports = {
  mode: "production",
  context: ROOT,
  target: ["web", "es5"],
  entry: {
    ...Object.fromEntries(ENTRIES.filter((entry) => entry.umd).map((entry) => [entry.name, entryOptions(entry)])),
    luxon: {
      import: coreWithBarrel(),
      filename: "luxon.js",
      library: { type: "var", name: "luxon", export: "default" },
    },
  },
  externalsType: "var",
  externals: parameterFor,
  plugins: [bracketRegExps, ...ENTRIES.filter((entry) => entry.umd && entry.needs).flatMap(wrapperPlugins)],
  output: {
    path: path.join(ROOT, "dist/umd"),
    globalObject: 'typeof self !== "undefined" ? self : this',
    devtoolModuleFilenameTemplate: "daymark:///[resource-path]",
  },
  devtool: "source-map",
  resolve: { extensions: [".ts", ".js"], alias: { tslib: path.join(ROOT, "tools/build/es5-helpers.mjs") } },
  module: {
    rules: [
      {
        test: /\.ts$/,
        issuerLayer: PROVIDERS,
        resolve: {
          alias: { [path.join(ROOT, "src/errors/errors.ts")]: path.join(ROOT, "tools/build/page-errors.mjs") },
        },
      },
      {
        test: /\.ts$/,
        loader: "ts-loader",
        options: {
          configFile: path.join(ROOT, "tsconfig.es5.json"),
          transpileOnly: true, // `npm run typecheck` checks against the ES5 built-ins
          getCustomTransformers: () => ({
            before: [...LEAN_TRANSFORMERS, shortenNames],
            after: [shortenNames, compactEs5],
          }),
          compilerOptions: { noEmit: false, importHelpers: true, sourceMap: true },
        },
      },
    ],
  },
  optimization: {
    minimizer: [
      new TerserPlugin({
        test: /\.min\.js$/,
        parallel: false,
        extractComments: false,
        terserOptions: {
          ecma: 5,
          keep_fnames: PUBLIC_CLASSES,
          // MuJS refuses a long chain of comma operators.
          compress: { passes: 3, inline: 1, sequences: false, hoist_funs: true, lhs_constants: false },
          format: { ascii_only: true, comments: false },
        },
      }),
    ],
  },
  performance: false, // `npm run size` holds the limits
};

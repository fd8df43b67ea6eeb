const js = require("@eslint/js");
const { defineConfig, globalIgnores } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");
const { ENTRIES, SLIM } = require("./tools/build/entries");
const importDirection = require("./tools/import-direction");

const NODE_GLOBALS = ["process", "Buffer", "require", "global"];

module.exports = defineConfig(
  globalIgnores(["dist/", "build/", "coverage/", "locales/", ...[...ENTRIES, SLIM].map(({ name }) => `${name}.js`)]),
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "always", { null: "ignore" }] } },
  { files: ["**/*.{js,cjs,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["**/*.js"], ignores: ["spec/package/consumers/*"], languageOptions: { sourceType: "commonjs" } },
  {
    files: ["docs/playground/**/*.js", "spec/browser/**/*.js"],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ["spec/engines/es5/*.js"],
    languageOptions: { ecmaVersion: 5, sourceType: "script" },
    rules: { "no-unused-vars": ["error", { caughtErrors: "none" }] },
  },
  {
    files: ["**/*.{ts,mts,cts}"],
    extends: [typescript.configs.recommended],
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
      // Users augment TSSettings, which is empty until they do.
      "@typescript-eslint/no-empty-object-type": ["error", { allowWithName: "^TSSettings$" }],
    },
  },
  {
    files: ["{src,providers,tools}/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  {
    files: ["{src,providers}/**/*.ts"],
    plugins: { daymark: { rules: { "import-direction": importDirection } } },
    rules: { "daymark/import-direction": "error", "no-eval": "error", "no-new-func": "error" },
  },
  {
    files: ["src/**/*.ts"],
    rules: {
      "no-restricted-globals": [
        "error",
        { name: "Intl", message: "The core asks a provider." },
        ...NODE_GLOBALS.map((name) => ({ name, message: "The core runs outside Node too." })),
      ],
      "no-restricted-properties": ["error", { property: "Intl", message: "The core asks a provider." }],
    },
  },
  {
    // Tests pass wrong types on purpose, and load modules afresh.
    files: ["spec/**/*.{ts,mts,cts}"],
    rules: { "@typescript-eslint/no-explicit-any": "off", "@typescript-eslint/no-require-imports": "off" },
  },
);

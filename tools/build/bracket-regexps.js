// The minifier can begin a statement with a regular expression, whose slash MuJS takes for a division.
const ts = require("typescript");
const { Compilation, sources } = require("webpack");

function bracketed(source) {
  const file = ts.createSourceFile("bundle.js", source.source().toString(), ts.ScriptTarget.ES5);
  const result = new sources.ReplaceSource(source);
  let statementStart;
  (function visit(node) {
    if (ts.isExpressionStatement(node)) statementStart = node.pos;
    if (ts.isRegularExpressionLiteral(node) && node.pos === statementStart) {
      result.insert(node.pos, "(");
      result.insert(node.end, ")");
    }
    ts.forEachChild(node, visit);
  })(file);
  return result;
}

/** The webpack plugin. It runs after the minifier, and before the source maps are written. */
module.exports = function bracketRegExps(compiler) {
  const options = { name: "bracket-regexps", stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1 };
  compiler.hooks.compilation.tap(options.name, (compilation) => {
    compilation.hooks.processAssets.tap(options, (assets) => {
      for (const name of Object.keys(assets)) if (name.endsWith(".min.js")) compilation.updateAsset(name, bracketed);
    });
  });
};

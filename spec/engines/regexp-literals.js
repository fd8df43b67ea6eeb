const fs = require("node:fs");
const ts = require("typescript");

/** The source and flags of each regular expression in some files. Old engines refuse one only when it is reached. */
module.exports = function regExpLiterals(files) {
  const found = new Set();
  function visit(node) {
    if (ts.isRegularExpressionLiteral(node)) found.add(node.text);
    ts.forEachChild(node, visit);
  }
  for (const file of files) visit(ts.createSourceFile(file, fs.readFileSync(file, "utf8"), ts.ScriptTarget.Latest));
  return [...found].map((text) => /^\/(.*)\/(\w*)$/.exec(text).slice(1));
};

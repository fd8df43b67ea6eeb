// Finds the examples in Markdown and in doc comments, and turns the results that they show into checks.
const ts = require("typescript");

/** The js and ts blocks of a file, each with the line on which its code starts. */
function examplesIn(text) {
  const blocks = text.matchAll(/^([ *]*)```(?:js|ts|javascript|typescript)\n([\s\S]*?)^[ *]*```/gm);
  return [...blocks].map(({ 1: margin, 2: body, index }) => ({
    line: text.slice(0, index).split("\n").length + 1,
    code: body
      .split("\n")
      .map((line) => line.slice(margin.length))
      .join("\n"),
  }));
}

/** CommonJS in which `a; // => b` calls `__shows`, and `a; // throws B` calls `__throws`. */
function instrument(code) {
  const source = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    const shown = ts.isExpressionStatement(node) && /^\s*\/\/ (=>|throws) (.+)/.exec(code.slice(node.end));
    if (!shown) return void ts.forEachChild(node, visit);
    const expression = node.expression.getText();
    const [check, expected] = shown[1] === "=>" ? ["__shows", shown[2]] : ["__throws", JSON.stringify(shown[2])];
    const text = `${check}(${JSON.stringify(expression)}, () => (${expression}), (${expected}\n));`;
    edits.unshift({ start: node.getStart(), end: node.end + shown[0].length, text });
  };
  visit(source);
  const checked = edits.reduce((all, { start, end, text }) => all.slice(0, start) + text + all.slice(end), code);
  const { outputText, diagnostics } = ts.transpileModule(checked, {
    reportDiagnostics: true,
    compilerOptions: { module: "commonjs", target: "es2022", esModuleInterop: true },
  });
  if (diagnostics.length) throw new SyntaxError(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n"));
  return outputText;
}

/** Counted in the raw text, so that a result which no check reaches is noticed. */
function countResults(code) {
  return code.match(/\/\/\s*(=>|throws )/g)?.length ?? 0;
}

module.exports = { countResults, examplesIn, instrument };

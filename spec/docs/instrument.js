// Turns the results that an example shows into checks.
const ts = require("typescript");

function isJavaScript(code) {
  try {
    return Boolean(new Function(code));
  } catch {
    return false;
  }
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
  // Compiling takes longer than running, and most examples have no need of it.
  if (!/^\s*(import|export) /m.test(checked) && isJavaScript(checked)) return checked;
  const { outputText, diagnostics } = ts.transpileModule(checked, {
    reportDiagnostics: true,
    compilerOptions: { module: "commonjs", target: "es2022", esModuleInterop: true },
  });
  if (diagnostics.length) throw new SyntaxError(ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n"));
  return outputText;
}

module.exports = { instrument };

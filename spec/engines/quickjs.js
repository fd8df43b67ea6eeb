// A shell for QuickJS, which comes as a library: `node quickjs.js script.js`.
const fs = require("node:fs");
const { getQuickJS } = require("quickjs-emscripten");

getQuickJS().then((quickJs) => {
  const context = quickJs.newContext();
  const print = context.newFunction("print", (text) => console.log(context.getString(text)));
  context.setProp(context.global, "print", print);
  context.unwrapResult(context.evalCode(fs.readFileSync(process.argv[2], "utf8"), "script.js", { type: "global" }));
});

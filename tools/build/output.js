const fs = require("node:fs");
const path = require("node:path");

function writeFile(directory, name, text) {
  const file = path.join(directory, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}

/** Escapes the rest of Unicode. Such code is right in a page of any encoding, and V8 reads it faster. */
function toAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (unit) => "\\u" + unit.charCodeAt(0).toString(16).padStart(4, "0"));
}

/** A file at the path that users import, for the bundlers that ignore the "exports" of package.json. */
function writeForwarder(directory, subpath) {
  const target = path.posix.relative(path.posix.dirname(subpath), `dist/${subpath}.js`);
  writeFile(directory, `${subpath}.js`, `module.exports = require("${target.replace(/^dist/, "./dist")}");\n`);
}

module.exports = { writeFile, writeForwarder, toAscii };

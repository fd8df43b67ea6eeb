// Each locale pack as CommonJS, an ES module and a UMD file, with its declarations.
const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("./entries");
const { writeFile, writeForwarder, toAscii } = require("./output");

const DATA_DIRECTORY = path.join(ROOT, "providers/locales/data");
const DECLARATION = `import type { LocalePack } from "../locales.js";\ndeclare const pack: LocalePack;\n`;

function umd(tag, literal) {
  return (
    `(function(g,p){typeof exports=="object"&&typeof module=="object"?module.exports=p:` +
    `typeof define=="function"&&define.amd?define([],function(){return p}):` +
    `(g.daymarkLocaleData=g.daymarkLocaleData||{})[${JSON.stringify(tag)}]=p})` +
    `(typeof self!="undefined"?self:this,${literal});\n`
  );
}

module.exports = function buildLocalePacks(outDir) {
  for (const file of fs.readdirSync(DATA_DIRECTORY).filter((name) => name.endsWith(".json"))) {
    const tag = path.basename(file, ".json");
    const json = JSON.stringify(JSON.parse(fs.readFileSync(path.join(DATA_DIRECTORY, file), "utf8")));
    writeFile(outDir, `dist/locales/${tag}.js`, `module.exports = ${json};\n`);
    writeFile(outDir, `dist/locales/${tag}.mjs`, `export default ${json};\n`);
    writeFile(outDir, `dist/locales/${tag}.d.ts`, `${DECLARATION}export = pack;\n`);
    writeFile(outDir, `dist/locales/${tag}.d.mts`, `${DECLARATION}export default pack;\n`);
    writeFile(outDir, `dist/umd/locales/${tag}.js`, umd(tag, toAscii(json)));
    writeForwarder(outDir, `locales/${tag}`);
  }
};

// How the UMD files on top of the core reach the one copy of it that a page has.
const fs = require("node:fs");
const path = require("node:path");
const { BannerPlugin } = require("webpack");
const { resolveSource } = require("./bundle");
const { CORE, ENTRIES, BARREL, sourceOf, specifierOf } = require("./entries");

const ON_TOP = ENTRIES.filter((entry) => entry.umd && entry.needs);
const folderOf = (entry) => path.dirname(sourceOf(entry));

/** What those files import from the barrel. Every page pays for these names, so the others are left out. */
function namesFromBarrel() {
  const sources = ON_TOP.map(folderOf).flatMap((folder) =>
    fs
      .readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => fs.readFileSync(path.join(folder, name), "utf8")),
  );
  const lists = [...sources.join("\n").matchAll(/^(?:import|export) \{([^}]*)\} from "[./]+internal"/gm)];
  const names = lists.flatMap(([, list]) => list.split(",")).map((part) => part.trim().split(" ")[0]);
  return [...new Set(names)].filter((name) => name && name !== "type").sort();
}

/** A module whose default export is the core with the barrel hidden on it. */
function coreWithBarrel() {
  const names = namesFromBarrel();
  const code = `
    import * as core from "./${CORE.source}";
    import { ${names} } from "./${BARREL.source}";
    Object.defineProperty(core, "${BARREL.key}", { value: { ${names.map((name) => `${name}: ${name}`)} } });
    export default core;`;
  return `umd-entry.js!=!data:text/javascript;base64,${Buffer.from(code).toString("base64")}`;
}

/** For webpack's `externals`: the parameter of the wrapper that stands for an imported file. */
async function parameterFor({ request, contextInfo: { issuer } }) {
  const importing = ON_TOP.find((entry) => issuer.startsWith(folderOf(entry) + path.sep));
  const source = importing && resolveSource(request, issuer);
  if (source === sourceOf(BARREL)) return `${CORE.umd.global}.${BARREL.key}`;
  return importing?.needs.find((entry) => sourceOf(entry) === source)?.umd.global;
}

/** A UMD wrapper of our own, as webpack's cannot take the core from either of its two globals. */
function wrapperPlugins({ umd, needs }) {
  const list = (show) => needs.map(show).join(", ");
  const globalOf = (entry) => (entry === CORE ? "(root.daymark || root.luxon)" : `root.${entry.umd.global}`);
  const header = `(function (root, factory) {
    if (typeof exports === "object" && typeof module === "object")
      module.exports = factory(${list((entry) => `require("./${entry.umd.file}")`)});
    else if (typeof define === "function" && define.amd) define([${list((entry) => `"${specifierOf(entry)}"`)}], factory);
    else if (${needs.map(globalOf).join(" && ")}) root.${umd.global} = factory(${list(globalOf)});
    else throw new Error("load ${needs.map((entry) => entry.umd.file).join(" and ")} before ${umd.file}");
  })(typeof self !== "undefined" ? self : this, function (${list((entry) => entry.umd.global)}) {`;
  return [
    new BannerPlugin({ include: umd.file, raw: true, banner: header }),
    new BannerPlugin({ include: umd.file, raw: true, banner: ";return entry; });", footer: true }),
  ];
}

module.exports = { coreWithBarrel, parameterFor, wrapperPlugins };

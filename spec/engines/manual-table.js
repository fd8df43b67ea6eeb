// The table in docs/engines.md.
const fs = require("node:fs");
const path = require("node:path");

const PAGE = path.resolve(__dirname, "../../docs/engines.md");
const TABLE = /(^\|.*\n)+/m;
const HEADER = ["Engine", "Version", "Loaded by", "Has `Intl`", "Its own zones", "Its own languages"];
const VERSION_COLUMN = 1;

async function writeTable(rows) {
  const prettier = require("prettier");
  const table = [HEADER, HEADER.map(() => "-"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join("");
  const text = fs.readFileSync(PAGE, "utf8").replace(TABLE, table);
  fs.writeFileSync(PAGE, await prettier.format(text, { ...(await prettier.resolveConfig(PAGE)), filepath: PAGE }));
}

/** Versions are left out, as those of Debian's packages move by themselves. */
function tableMatches(rows) {
  const lines = TABLE.exec(fs.readFileSync(PAGE, "utf8"))[0].trim().split("\n").slice(2);
  const written = lines.map((line) => line.split("|").slice(1, -1));
  const text = (table) =>
    table.map((cells) => cells.toSpliced(VERSION_COLUMN, 1).map((cell) => cell.trim())).join("\n");
  return text(written) === text(rows);
}

module.exports = { writeTable, tableMatches };

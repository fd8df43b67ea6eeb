// Writes providers/windows/data from CLDR. Run `npm ci` in this folder first.
const fs = require("node:fs");
const path = require("node:path");
const prettier = require("prettier");
const { version, windowsZones } = require("cldr-core/supplemental/windowsZones.json").supplemental;
const { tz } = require("cldr-bcp47/bcp47/timezone.json").keyword.u;

const FOLDER = path.join(__dirname, "../../providers/windows/data");
const words = (text) => text.trim().split(/ +/);

// CLDR keeps the first name that it had for a zone, such as Asia/Calcutta. Its aliases have the others.
const ZONES = Object.values(tz)
  .filter((zone) => zone._alias)
  .map((zone) => ({ names: words(zone._alias), current: zone._iana }));
const zoneOf = (name) => ZONES.find((zone) => zone.names.includes(name)) ?? { names: [name] };

function table() {
  const rows = windowsZones.mapTimezones.map(({ mapZone }) => mapZone);
  const mapped = new Set(rows.flatMap((row) => words(row._type)));
  const entries = rows
    .filter((row) => row._territory === "001")
    .map(({ _other: windowsName, _type: chief }) => {
      const { names, current = chief } = zoneOf(chief);
      // "UTC" is a name in both systems, and stays itself.
      const meant = new Set([...names.filter((name) => name === windowsName), current, chief]);
      const others = rows
        .filter((row) => row._other === windowsName)
        .flatMap((row) => words(row._type))
        .flatMap((name) => [name, ...zoneOf(name).names.filter((alias) => !mapped.has(alias))])
        .filter((name) => !meant.has(name));
      return [windowsName, [[...meant].join(" "), [...new Set(others)].sort().join(" ")]];
    });
  return { cldrVersion: version._cldrVersion, zones: Object.fromEntries(entries) };
}

async function main() {
  const filepath = path.join(FOLDER, "windows-zones.json");
  const options = { ...(await prettier.resolveConfig(filepath)), filepath };
  fs.writeFileSync(filepath, await prettier.format(JSON.stringify(table()), options));
  const licence = fs.readFileSync(require.resolve("cldr-core/LICENSE"), "utf8");
  const source = "The table of Windows zone names is derived from the Unicode Common Locale Data Repository (CLDR).";
  fs.writeFileSync(path.join(FOLDER, "LICENSE"), `${source}\n\n${licence}`);
}

main();

// Writes src/zone/renamed-zones.ts: the zones of the system's zone.tab that V8's Intl reports under another name.
// Run it on a Node whose Intl still gives CLDR's names, such as Node 20.
const fs = require("node:fs");
const path = require("node:path");

const table = fs.readFileSync(path.join(process.env.TZDIR || "/usr/share/zoneinfo", "zone.tab"), "utf8");
const names = [...table.matchAll(/^[A-Z]{2}\t\S+\t(\S+)/gm)].map((match) => match[1]);

function intlNameOf(timeZone) {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    // The zone is newer than this Node.
    return timeZone;
  }
}

const entries = names.sort().flatMap((name) => {
  const oldName = intlNameOf(name);
  if (oldName === name) return [];
  const [area, oldCity, ...rest] = oldName.split("/");
  if (rest.length || !name.startsWith(`${area}/`)) throw new Error(`the table cannot hold ${oldName} > ${name}`);
  return ` ${oldCity}>${name.slice(area.length + 1).replace(oldCity, "*")}`;
});
if (!entries.length) throw new Error("this Node's Intl reports no old names");

fs.writeFileSync(
  path.join(__dirname, "../src/zone/renamed-zones.ts"),
  `// Written by tools/renamed-zones.js from the tz database's zone.tab, which is in the public domain.

/** " old>current" for each zone that Intl knows by an old name. The area is left out, and "*" repeats the old name. */
export const RENAMED_ZONES: string =
  "${entries.join("")}";
`,
);

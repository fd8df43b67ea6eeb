// The machine's zone in the forms that TZ can take, on the engines of today's browsers.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

const TZ_VALUES = ["Europe/Berlin", "UTC+3", "GMT+3", "JST-9", "EST5EDT,M3.2.0,M11.1.0", ":/etc/localtime", ""];

/** `program` runs one script. Gives the number of runs and the faults. */
module.exports = function checkSystemZone(program, { library, directory }) {
  const files = [...library.slice(0, 2), path.join(__dirname, "es5/system-zone.js")];
  const sources = files.map((file) => fs.readFileSync(file, "utf8")).join("\n;\n");
  const script = path.join(directory, "system-zone.js");
  fs.writeFileSync(script, `(function (module, exports, self) {\n${sources}\n}).call(globalThis);`);
  const faults = TZ_VALUES.flatMap((TZ) =>
    JSON.parse(execFileSync(program, [script], { encoding: "utf8", env: { ...process.env, TZ } })).map(
      (fault) => `TZ=${TZ}, ${fault}`,
    ),
  );
  return { checks: Math.max(TZ_VALUES.length, faults.length), faults };
};

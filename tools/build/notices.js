// The notices of the data from elsewhere that the built files hold.
const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("./entries");
const { writeFile } = require("./output");

const read = (file) => fs.readFileSync(path.resolve(ROOT, file), "utf8").trim();

module.exports = function buildNotices(outDir) {
  const { release } = JSON.parse(read("providers/tzdb/data/zones.json"));
  const sections = [
    "# Notices",
    "## Zones",
    `The zone pack is derived from release ${release} of the IANA Time Zone Database, which is in the public domain.`,
    "## Languages",
    read("providers/locales/data/LICENSE"),
    "## Windows zone names",
    read("providers/windows/data/LICENSE"),
  ];
  writeFile(outDir, "dist/NOTICES.md", sections.join("\n\n").replaceAll("\r", "") + "\n");
};

// Checks the reports in docs/api/ against the source, or rewrites them with --update.
const path = require("node:path");
const { extractEach } = require("./build/api-extractor");

const update = process.argv.includes("--update");
const failed = extractEach(
  (entry, scratch) => ({
    apiReport: {
      enabled: true,
      reportFileName: entry.name === "index" ? "daymark" : `daymark-${entry.name}`,
      reportTempFolder: path.join(scratch, "reports"),
    },
  }),
  {
    localBuild: update,
    printApiReportDiff: !update,
    messageCallback(message) {
      message.handled = message.messageId === "console-preamble";
    },
  },
);

if (failed.length > 0) {
  console.error(`The API check failed for ${failed.map((entry) => entry.source).join(", ")}.`);
  if (!update) console.error("If the change is meant, run `npm run api:update` and commit docs/api/.");
  process.exitCode = 1;
} else {
  console.log("The reports in docs/api/ match the source.");
}

const assert = require("node:assert/strict");
const { CronJob, CronTime } = require("cron");
const { DateTime } = require("luxon");

const next = new CronTime("0 9 * * MON", "Europe/Berlin").getNextDateFrom(
  new Date("2024-03-26T00:00Z"),
  "Europe/Berlin",
);
assert.ok(next instanceof DateTime);
assert.equal(next.toISO(), "2024-04-01T09:00:00.000+02:00");

// A real job has to fire.
process.exitCode = 1;
const job = CronJob.from({
  cronTime: "* * * * * *",
  timeZone: "Asia/Kolkata",
  start: true,
  onTick() {
    process.exitCode = 0;
    job.stop();
  },
});

// Prints a calendar of ical-generator, which finds out by itself what kind of date it is given.
const { default: ical } = require("ical-generator");
const { DateTime } = require("luxon");

const calendar = ical({ name: "Shifts" });
for (const zone of ["Europe/Berlin", "Asia/Kathmandu", "UTC"]) {
  const start = DateTime.fromISO("2024-03-30T22:00", { zone });
  const repeating = { freq: "WEEKLY", until: start.plus({ months: 2 }), exclude: [start.plus({ weeks: 1 })] };
  for (const more of [{}, { timezone: "America/New_York" }, { allDay: true }, { floating: true }, { repeating }]) {
    const event = calendar.createEvent({ id: "shift", stamp: start, start, end: start.plus({ hours: 8 }), ...more });
    event.createAlarm({ type: "display", trigger: start.minus({ minutes: 15 }) });
  }
}
console.log(calendar.toString());
console.log(JSON.stringify(calendar, null, 1));

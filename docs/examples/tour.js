// Reads timestamps, moves them across zones and a change of the clocks, and prints them in several languages.
// Run it with `npm start`.

const { DateTime, Interval } = require("daymark");

const heading = (text) => console.log(`\n${text}`);
const row = (label, value) => console.log(`  ${label.padEnd(34)}${value}`);
const PATTERN = "EEE d MMM HH:mm ZZ";

heading("One instant, as four systems write it");
const readers = [
  ["2024-03-30T09:00:00+01:00", (text) => DateTime.fromISO(text)],
  ["Sat, 30 Mar 2024 08:00:00 GMT", (text) => DateTime.fromHTTP(text)],
  ["2024-03-30 04:00:00", (text) => DateTime.fromSQL(text, { zone: "America/New_York" })],
  ["30/03/2024 17:00", (text) => DateTime.fromFormat(text, "dd/MM/yyyy HH:mm", { zone: "Asia/Tokyo" })],
];
for (const [text, read] of readers) row(text, read(text).toUTC().toISO());

heading("That instant around the world");
const meeting = DateTime.fromISO("2024-03-30T09:00", { zone: "Europe/Berlin", locale: "en-US" });
for (const zone of ["America/Los_Angeles", "Europe/Berlin", "Asia/Kathmandu", "Australia/Sydney"]) {
  row(zone, meeting.setZone(zone).toFormat(PATTERN));
}

heading("Berlin's clocks go forward that night");
const nextDay = meeting.plus({ days: 1 });
row("the change", meeting.nextTransition().toFormat(PATTERN));
row("a day later", nextDay.toFormat(PATTERN));
row("24 hours later", meeting.plus({ hours: 24 }).toFormat(PATTERN));
row("hours in that day", Interval.fromDateTimes(meeting, nextDay).length("hours"));
row("02:30, which is skipped", nextDay.set({ hour: 2, minute: 30 }).toFormat(PATTERN));

heading("In five languages");
for (const locale of ["en-US", "de", "fr", "ja", "ar-EG"]) {
  const local = nextDay.setLocale(locale);
  row(locale, `${local.toLocaleString(DateTime.DATE_HUGE)} (${local.toRelativeCalendar({ base: meeting })})`);
}

heading("Bad input says what is wrong");
row("2024-02-30", DateTime.fromISO("2024-02-30").invalidExplanation);

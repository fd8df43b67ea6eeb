// Prints each view of react-big-calendar around a change of the clocks, a line for each tag.
const { DateTime, Settings } = require("luxon");
const { createElement } = require("react");
const { Calendar, luxonLocalizer } = require("react-big-calendar");
const { renderToStaticMarkup } = require("react-dom/server");

const date = new Date("2024-03-31T10:00Z");
const events = [
  { title: "Night shift", start: new Date("2024-03-30T21:00Z"), end: new Date("2024-03-31T04:00Z") },
  { title: "Brunch", start: new Date("2024-03-31T09:00Z"), end: new Date("2024-03-31T11:30Z") },
  { title: "Fair", start: new Date("2024-03-28T23:00Z"), end: new Date("2024-04-02T22:00Z"), allDay: true },
];

for (const [culture, zone, firstDayOfWeek] of [
  ["en-US", "America/New_York", 7],
  ["de", "Europe/Berlin", 1],
  ["ar-EG", "Africa/Cairo", 6],
  ["ja", "Australia/Lord_Howe", 7],
]) {
  Settings.defaultZone = zone;
  const localizer = luxonLocalizer(DateTime, { firstDayOfWeek });
  for (const defaultView of ["month", "week", "day", "agenda"]) {
    const props = { localizer, culture, events, defaultView, defaultDate: date, getNow: () => date };
    console.log(renderToStaticMarkup(createElement(Calendar, props)).replaceAll("><", ">\n<"));
  }
}

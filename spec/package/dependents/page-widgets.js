/* global window, document, luxon, FullCalendar, Tabulator */
// Widgets whose own scripts look for the global `luxon`. Each function gives the text that its widget shows.

const newElement = () => document.body.appendChild(document.createElement("div"));
const textsOf = (element, selector) => [...element.querySelectorAll(selector)].map((part) => part.textContent);

window.drawCalendar = function () {
  const element = newElement();
  const calendar = new FullCalendar.Calendar(element, {
    timeZone: "Europe/Berlin",
    initialView: "listWeek",
    initialDate: "2024-03-31",
    titleFormat: "LLLL {d}, yyyy",
    eventTimeFormat: "HH:mm ZZ",
    events: [{ title: "Night shift", start: "2024-03-31T00:30:00Z", end: "2024-03-31T04:00:00Z" }],
  });
  calendar.render();
  const start = FullCalendar.Luxon3.toLuxonDateTime(calendar.getEvents()[0].start, calendar);
  return [...textsOf(element, "h2, .fc-list-event-time"), start.toISO(), start instanceof luxon.DateTime];
};

window.drawTable = function () {
  const element = newElement();
  const read = { inputFormat: "dd/MM/yyyy HH:mm", invalidPlaceholder: "unknown" };
  const table = new Tabulator(element, {
    data: ["31/03/2024 01:00", "01/12/2023 23:30", "31/02/2024 00:00", "29/02/2024 12:00"].map((at) => ({ at })),
    initialSort: [{ column: "at", dir: "asc" }],
    columns: [
      {
        field: "at",
        sorter: "datetime",
        sorterParams: { format: read.inputFormat },
        formatter: "datetime",
        formatterParams: { ...read, outputFormat: "DDDD T", timezone: "Asia/Tokyo" },
      },
      {
        field: "at",
        formatter: "datetimediff",
        formatterParams: { ...read, date: luxon.DateTime.utc(2024), unit: "days" },
      },
    ],
  });
  return new Promise((resolve) => table.on("tableBuilt", () => resolve(textsOf(element, ".tabulator-cell"))));
};

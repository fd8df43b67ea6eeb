import * as luxon from "luxon";
import * as daymark from "../../src";

describe.each([
  ["the private constructor of DateTime", ({ DateTime }) => new DateTime({ ts: 5e11 }).toUTC().toISO()],
  [
    "a subclass made from a value",
    ({ DateTime }) => new (class extends DateTime {})(DateTime.fromMillis(0, { zone: "Asia/Tokyo" })).toISO(),
  ],
  ["the private constructor of Duration", ({ Duration }) => new Duration({ values: { days: 2 } }).as("hours")],
  [
    "the private constructor of Interval",
    ({ DateTime, Interval }) => new Interval({ start: DateTime.utc(2020), end: DateTime.utc(2021) }).toISO(),
  ],
  ["the private fields", ({ DateTime }) => [DateTime.utc(2020, 2, 3).c, DateTime.invalid("no").c]],
  [
    "a getter named date on the prototype",
    ({ DateTime }) => {
      Object.defineProperty(DateTime.prototype, "date", { configurable: true, get: () => "mine" });
      try {
        return DateTime.utc(2020).date;
      } finally {
        delete DateTime.prototype.date;
      }
    },
  ],
])("%s", (_, use) => {
  test("works as in Luxon", () => expect(use(daymark)).toEqual(use(luxon)));
});

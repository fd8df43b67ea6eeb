import { DateTime as Luxon } from "luxon";
import { DateTime, IntlLocaleProvider } from "../../../src/index";
import { instants, mismatches, OTHER_OPTIONS, PRESETS } from "./template-cases";

const TAGS = ["en-US", "de", "ar-EG", "zh-TW", "ca", "haw", "he", "ja", "th", "ff-Adlm", "fa-u-ca-gregory"];
const at = (epochMs) => ({ epochMs, offsetSeconds: 0 });

test.each(TAGS.map((tag, index) => [tag, index]))("text and parts are Intl's in %s", (tag, index) => {
  const sample = [...PRESETS, ...OTHER_OPTIONS].filter((_, position) => position % 6 === index % 6);
  expect(sample.flatMap((options) => mismatches(tag, options, instants(200, index + 1)))).toEqual([]);
});

test.each(["utc", "America/New_York", "UTC+5:30"])("a format in steady use gives Luxon's text in %s", (zone) => {
  const print = (Class) => (epochMs) =>
    Class.fromMillis(epochMs, { zone, locale: "en-US" }).toLocaleString(Class.DATETIME_MED);
  const epochsMs = instants(200, 3).filter((epochMs) => epochMs > 0);
  expect(epochsMs.map(print(DateTime))).toEqual(epochsMs.map(print(Luxon)));
});

/** A provider on an Intl whose parts are changed by `change`, and the count of what it has printed. */
function providerOn(change = (part) => part) {
  const counts = { printed: 0 };
  class DateTimeFormat extends Intl.DateTimeFormat {
    formatToParts(epochMs) {
      counts.printed++;
      return super.formatToParts(epochMs).flatMap((part) => change(part, new Date(epochMs)));
    }
    format(epochMs) {
      return this.formatToParts(epochMs).reduce((text, part) => text + part.value, "");
    }
  }
  return { counts, DateTimeFormat, provider: new IntlLocaleProvider({ intl: { DateTimeFormat } }) };
}

test("Intl is asked only for values that it has not printed, and the first uses learn nothing", () => {
  const { counts, provider } = providerOn();
  const formatter = provider.dateFormatter("en", DateTime.DATETIME_MED);
  for (let index = 0; index < 10; index++) formatter.format(at(1.7e12 + index));
  expect(counts.printed).toBe(10);
  for (let index = 0; index < 5000; index++) formatter.format(at(1.7e12 + index * 12_345_678));
  expect(counts.printed).toBeLessThan(400);
});

test.each([
  [
    "a literal that follows the hour",
    (part, date) => (part.value === ":" && date.getUTCHours() === 1 ? { ...part, value: "h" } : part),
  ],
  ["a part that comes and goes", (part, date) => (part.type === "minute" && !date.getUTCMinutes() ? [] : part)],
  ["a part of an unknown type", (part) => (part.type === "day" ? { ...part, type: "yearName" } : part)],
  [
    "the week's year",
    (part, date) =>
      part.type === "year" ? { ...part, value: `${Luxon.fromJSDate(date, { zone: "utc" }).weekYear}` } : part,
  ],
])("the template gives way to an Intl with %s", (_name, change) => {
  const { DateTimeFormat, provider } = providerOn(change);
  const ours = provider.dateFormatter("de", DateTime.DATETIME_MED);
  const theirs = new DateTimeFormat("de", { ...DateTime.DATETIME_MED, timeZone: "UTC" });
  const epochsMs = Array.from({ length: 600 }, (_, index) => 1.7355e12 + index * 420_000 - (1.7355e12 % 60_000));
  expect(epochsMs.map((epochMs) => ours.format(at(epochMs)))).toEqual(
    epochsMs.map((epochMs) => theirs.format(epochMs)),
  );
});

test("parts are the caller's to change", () => {
  const date = DateTime.utc(2024, 3, 5, { locale: "en-US" });
  for (let index = 0; index < 50; index++) date.toLocaleParts()[0].value = "?";
  expect(date.toLocaleParts()[0].value).toBe("3");
});

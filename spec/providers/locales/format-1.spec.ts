// The fixtures are frozen: every later release must read them. The expected text is that of Intl with CLDR 48.
import { BundledLocaleProvider } from "../../../providers/locales";
import spanish from "./fixtures/format-1-es.json";
import thai from "./fixtures/format-1-th.json";
import expected from "./fixtures/format-1-text.json";

const provider = new BundledLocaleProvider([spanish, thai]);
const madrid = (epochMs) => ({ epochMs, offsetSeconds: 3600, zoneName: "Europe/Madrid" });

test.each(expected.dates)("a date in %s with %j", (tag, options, epochMs, text) => {
  expect(provider.dateFormatter(tag, options).format(madrid(epochMs))).toBe(text);
});

test.each(expected.ranges)("a range in %s with %j", (tag, options, startMs, endMs, text) => {
  expect(provider.dateFormatter(tag, options).formatRange(madrid(startMs), madrid(endMs))).toBe(text);
});

test.each(expected.numbers)("a number in %s with %j", (tag, options, value, text) => {
  expect(provider.numberFormatter(tag, options).format(value)).toBe(text);
});

test("relative time, lists and weeks", () => {
  const relative = provider.relativeFormatter("es", { style: "long", numeric: "auto" });
  expect([-2, 3].map((count) => relative.format(count, "day"))).toEqual(["anteayer", "dentro de 3 días"]);
  expect(provider.listFormatter("es", { style: "long", type: "disjunction" }).format(["6", "7", "8"])).toBe("6, 7 u 8");
  expect(provider.weekRules("th")).toEqual({ firstDay: 7, minimalDays: 1, weekend: [6, 7] });
});

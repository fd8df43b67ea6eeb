import { DateTime } from "../../src";
import { daysThatShareText } from "./calendar-texts";

const base = DateTime.utc(2024, 5, 8, 12, { locale: "en-US" });

test.each(["en-US", "en-GB", "de", "hi", "ja", "fa", "th"])("in %s no two days have one calendar text", (locale) => {
  expect(daysThatShareText(locale)).toEqual([]);
});

test("a past weekday has its date where there is no phrase for it", () => {
  const sunday = base.minus({ days: 3 });
  const options = { dateStyle: "full", timeStyle: "short", timeZone: "UTC" } as const;
  expect(sunday.toCalendar({ base, locale: "de" })).toBe(new Intl.DateTimeFormat("de", options).format(+sunday));
});

test("relative time keeps every exact hundredth, in each way of rounding", () => {
  for (const rounding of ["trunc", "expand", "round", "floor", "ceil"] as const) {
    for (let hundredths = 101; hundredths < 500; hundredths++) {
      const options = { base, round: false, rounding };
      const hours = `${hundredths / 100} hours`;
      expect(base.plus(hundredths * 36_000).toRelative(options)).toBe(`in ${hours}`);
      expect(base.minus(hundredths * 36_000).toRelative(options)).toBe(`${hours} ago`);
    }
  }
});

test("an exact half of a hundredth rounds up", () => {
  expect(base.plus({ seconds: 3618 }).toRelative({ base, round: false, rounding: "round" })).toBe("in 1.01 hours");
});

import * as luxon from "luxon";
import * as daymark from "../../src/index";

const UNITS = ["years", "quarters", "months", "weeks", "days", "hours", "minutes", "seconds"];

test("the narrow style of a calendar phrase is still 'last year'", () => {
  const { DateTime } = daymark;
  const date = DateTime.utc(2020, 3, 4, { locale: "en-US" });
  expect(date.toRelativeCalendar({ base: DateTime.utc(2021, 12, 25), style: "narrow" })).toBe("last year");
});

test.each(["en", "en-US", "en-GB", "de"])("relative time in %s is Luxon's in every style and unit", (locale) => {
  const phrases = ({ DateTime }) => {
    const base = DateTime.utc(2020, 3, 4, { locale });
    const inUnit = (style, unit) =>
      [-2, -1, 0, 1, 2, 1500].flatMap((count) =>
        ["toRelative", "toRelativeCalendar"].map((method) =>
          base.plus({ [unit]: count })[method]({ base, style, unit }),
        ),
      );
    return ["long", "short", "narrow"].flatMap((style) => UNITS.flatMap((unit) => inUnit(style, unit)));
  };
  expect(phrases(daymark)).toEqual(phrases(luxon));
});

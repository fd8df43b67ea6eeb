import moment from "moment";
import { DateTime } from "../../src";
import { fromMomentFormat } from "../../src/moment";
import { hasMomentsMonths } from "./month-checks";

const LANGUAGES = "ca cs de el fi hr hy-am ja kk ko lt pl ru sk uk vi zh-cn".split(" ");

test.each(LANGUAGES)("long month names in %s take the form that Moment prints", (locale) => {
  expect(hasMomentsMonths(locale)).toBe(true);
});

test.each(["cs", "fi", "ja", "ko", "zh-cn"])("short month names in %s are Moment's, and no bare numbers", (locale) => {
  const [ours, moments] = [DateTime.utc(2024, 3, 5, { locale }), moment.utc([2024, 2, 5]).locale(locale)];
  expect(ours.toFormat(fromMomentFormat("D MMM YYYY"))).toBe(moments.format("D MMM YYYY"));
});

test.each(LANGUAGES)("what Moment prints in %s is read", (locale) => {
  for (const pattern of ["D MMMM YYYY", "MMMM YYYY", "YYYY MMMM D"]) {
    for (let month = 0; month < 12; month++) {
      const text = moment.utc([2024, month, 1]).locale(locale).format(pattern);
      const read = DateTime.fromFormat(text, fromMomentFormat(pattern), { locale, zone: "utc" });
      expect([text, +read]).toEqual([text, Date.UTC(2024, month, 1)]);
    }
  }
});

test("a month of another calendar keeps its name", () => {
  const purim = DateTime.utc(2024, 3, 24, { locale: "en", outputCalendar: "hebrew" });
  expect(purim.toFormat(fromMomentFormat("D MMMM"))).toBe("14 Adar II");
});

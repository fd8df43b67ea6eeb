import moment from "moment";
import { DateTime } from "../../src";
import { fromMomentFormat } from "../../src/moment";

const PATTERNS = [
  "MMMM",
  "MMMM YYYY",
  "D MMMM",
  "DD MMMM YYYY",
  "Do MMMM",
  "D. MMMM",
  "MMMM D",
  "D [x] MMMM",
  "D-MMMM",
];

/** Whether each month has the name that Moment gives it in each pattern. Digits are left out of the comparison. */
export function hasMomentsMonths(locale) {
  return PATTERNS.every((pattern) =>
    Array.from({ length: 12 }, (_, month) => month).every((month) => {
      const value = moment.utc([2024, month, 5]).locale(locale);
      const name = value.localeData().months(value, pattern);
      const print = (text) => DateTime.utc(2024, month + 1, 5, { locale }).toFormat(fromMomentFormat(text));
      return print(pattern) === print(pattern.replace("MMMM", "[|]")).replace("|", name);
    }),
  );
}

// Printing and reading durations.
import { Duration } from "luxon";
import { js } from "../harness/code";
import { readAs, refuse } from "../harness/correction";
import { selfOf } from "../harness/outcomes";
import { expression, use } from "../harness/probe";
import { type Rules } from "../harness/rule";
import { Daymark } from "../harness/subject";
import { plainText } from "../harness/token-evidence";
import { UNITS } from "../inputs/durations";

const TOKEN_UNITS = Object.fromEntries([..."yqMwdhmsS"].map((letter, index) => [letter, UNITS[index]]));
const unitsIn = (format) =>
  format
    .replace(/'[^']*'/g, "")
    .match(/[yMwdhmsS]/g)
    .map((letter) => TOKEN_UNITS[letter]);

/** A Luxon duration with the amounts of Daymark's `shiftTo`, which has a probe of its own. */
function shifted(value, units) {
  const config = { matrix: value.matrix, locale: value.locale, numberingSystem: value.numberingSystem };
  const amounts = Daymark.Duration.fromObject(value.toObject(), config)
    .shiftTo(...units)
    .toObject();
  return Duration.fromObject(amounts, config) as any;
}

export const durationText: Rules = {
  "a duration's format shows the amounts that shiftTo gives": {
    row: "Amounts after a change of units, also in toFormat",
    example: use("Duration#toFormat", [js`Duration.fromObject({quarters: 61.75})`, "d:y 'and' hhh"]),
    repairs: {
      "Duration#toFormat": (original, value, format, options) => {
        if (!value.isValid) return original(value, format, options);
        const shiftTo = (...units) => shifted(value, units);
        return original(Object.create(value, { shiftTo: { value: shiftTo } }), format, options);
      },
    },
  },

  "a negative duration has the digits of the positive one, with a minus": {
    row: "toFormat of a negative duration",
    example: use("Duration#toFormat", [js`Duration.fromObject({weeks: -11})`, "MM"]),
    accepts: ({ ours }, difference) => {
      const {
        member,
        args: [format, options],
      } = difference;
      const shown = member === "Duration#toFormat" && shifted(selfOf(difference), unitsIn(format));
      const units = UNITS.filter((unit) => unit in shown.values);
      if (!units.some((unit) => shown.get(unit) < 0)) return false;
      // Each token alone, printed by Luxon from the size of its amount.
      const expected = format.replace(/'[^']*'|([yMwdhmsS])\1*/g, (token, letter) => {
        if (!letter) return shown.toFormat(token);
        const unit = TOKEN_UNITS[letter];
        const size = Duration.fromObject({ [unit]: Math.abs(shown.get(unit)) }, { locale: "en-US" });
        const digits = size.toFormat(token, { ...options, signMode: undefined });
        const hasMinus = options?.signMode === "negativeLargestOnly" ? unit === units[0] : Number(digits) > 0;
        return (hasMinus ? "-" : options?.signMode === "all" ? "+" : "") + digits;
      });
      // The probe's positive durations check a language's digits and its width of a fraction.
      const plain = (text) => plainText(text).replace(/−/g, "-").replace(/[,٫]/g, ".");
      const unpadded = (text) =>
        /floor: |round: /.test(difference.code.source) ? text.replace(/(?<![\d.])0+(?=\d)/g, "") : text;
      return unpadded(plain(expected)) === unpadded(plain(ours));
    },
  },

  "a negative duration's ISO text has the digits of the positive one": {
    row: "toISO of a negative duration",
    example: use("Duration#toISO", [js`Duration.fromObject({milliseconds: -13.5})`]),
    repairs: {
      "Duration#toISO": (original, value) => {
        const lengthMs = value.seconds * 1000 + value.milliseconds;
        const isHalf = Math.abs(lengthMs % 1) === 0.5;
        return original(isHalf ? value.set({ seconds: 0, milliseconds: lengthMs + (lengthMs % 1) }) : value);
      },
    },
  },

  "an ISO duration has no exponent and no needless zero": {
    row: "toISO of a tiny or huge amount",
    example: expression("odd arguments", js`Duration.fromObject({ days: 1e21 }).toISO()`),
    repairs: {
      "Duration#toISO": (original, value) =>
        original(value)
          ?.replace(/[\d.]+e[+-]\d+/g, (number) =>
            Number(number).toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 21 }),
          )
          .replace(/(?<=[HM])0S$|(?<=[YMWD])T0S$/, "") ?? null,
    },
  },

  "the minus of a duration turns its negative seconds whole": {
    row: "-PT-1.5S",
    example: expression("odd arguments", js`Duration.fromISO("-PT-1.5S")`),
    repairs: {
      "Duration.fromISO": (original, text, options) => {
        const value = original(text, options);
        return value.isValid && /^-.*-[\d.,]+S$/.test(text) ? original(text.slice(1), options).negate() : value;
      },
    },
  },

  "an ISO duration has a component, and one after T": {
    row: "P, PT and P2DT",
    example: use("Duration.fromISO", ["P"]),
    repairs: { "Duration.fromISO": refuse(/^[-+]?P$|T$|[.,]-/, Duration) },
  },

  "the T before a duration's time may be small": {
    row: "PT2,25H and +P1D, and a small t in fromISOTime",
    example: use("Duration.fromISOTime", ["t00"]),
    repairs: { "Duration.fromISOTime": readAs((text) => text.replace(/^t/, "T")) },
  },

  "an ISO duration may have a plus sign": {
    row: "PT2,25H and +P1D, and a small t in fromISOTime",
    example: use("Duration.fromISO", ["+P0M2DT14M"]),
    repairs: { "Duration.fromISO": readAs((text) => text.replace(/^\+P/, "P")) },
  },

  "an ISO duration may have a decimal comma": {
    row: "PT2,25H and +P1D, and a small t in fromISOTime",
    example: use("Duration.fromISO", ["PT66,5H"]),
    repairs: { "Duration.fromISO": readAs((text) => text.replaceAll(",", ".")) },
  },

  "quarters are put into words as months": {
    row: "toHuman with quarters",
    example: use("Duration#toHuman", [js`Duration.fromObject({quarters: 365})`]),
    repairs: {
      "Duration#toHuman": (original, value, options) => {
        const { quarters, ...rest } = value.toObject();
        if (quarters === undefined) return original(value, options);
        const config = { locale: value.locale, numberingSystem: value.numberingSystem };
        return original(Duration.fromObject({ ...rest, months: (rest.months ?? 0) + 3 * quarters }, config), options);
      },
    },
  },
};

// Printing and reading durations.
import { Duration } from "luxon";
import { js } from "../harness/code";
import { readAs, refuse } from "../harness/correction";
import { luxon } from "../harness/library";
import { type Rules } from "../harness/rule";
import { Daymark } from "../harness/subject";
import { plainText } from "../harness/token-evidence";

export const durationText: Rules = {
  "a duration's format shows the amounts that shiftTo gives": {
    row: "Amounts after a change of units, also in toFormat",
    repairs: {
      "Duration#toFormat": (original, value, format, options) => {
        if (!value.isValid) return original(value, format, options);
        const config = { matrix: value.matrix, locale: value.locale, numberingSystem: value.numberingSystem };
        const shiftTo = (...units) =>
          Duration.fromObject(
            Daymark.Duration.fromObject(value.toObject(), config)
              .shiftTo(...units)
              .toObject(),
            config,
          );
        return original(Object.create(value, { shiftTo: { value: shiftTo } }), format, options);
      },
    },
  },

  "an amount that rounds to zero has no minus": {
    row: "toFormat of a negative duration",
    accepts: ({ theirs, ours }, { member, args: [, options] }) =>
      member === "Duration#toFormat" &&
      options.signMode !== "negativeLargestOnly" &&
      plainText(theirs).replace(/[-−](0+)(?![\d.,٫])/g, options.signMode === "all" ? "+$1" : "$1") === plainText(ours),
  },

  "a negative duration with one sign is its size with a minus": {
    row: "toFormat of a negative duration",
    accepts: ({ ours }, { member, self, args: [format, options], settings }) => {
      if (member !== "Duration#toFormat" || options.signMode !== "negativeLargestOnly") return false;
      const size = luxon.evaluate(
        js`${self}.negate().toFormat(${format}, ${{ ...options, signMode: undefined }})`,
        settings,
      );
      return /[-−]/.test(ours) && !/[-−]/.test(size) && plainText(ours).replace(/[-−]/g, "") === plainText(size);
    },
  },

  "an ISO duration has no exponent and no needless zero": {
    row: "toISO of a tiny or huge amount",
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
    repairs: {
      "Duration.fromISO": (original, text, options) => {
        const value = original(text, options);
        return value.isValid && /^-.*-[\d.,]+S$/.test(text) ? original(text.slice(1), options).negate() : value;
      },
    },
  },

  "an ISO duration has a component, and one after T": {
    row: "P, PT and P2DT",
    repairs: { "Duration.fromISO": refuse(/^[-+]?P$|T$/, Duration) },
  },

  "the T before a duration's time may be small": {
    row: "PT2,25H and +P1D, and a small t in fromISOTime",
    repairs: { "Duration.fromISOTime": readAs((text) => text.replace(/^t/, "T")) },
  },

  "an ISO duration may have a plus sign": {
    row: "PT2,25H and +P1D, and a small t in fromISOTime",
    repairs: { "Duration.fromISO": readAs((text) => text.replace(/^\+P/, "P")) },
  },

  "an ISO duration may have a decimal comma": {
    row: "PT2,25H and +P1D, and a small t in fromISOTime",
    repairs: { "Duration.fromISO": readAs((text) => text.replaceAll(",", ".")) },
  },

  "quarters are put into words as months": {
    row: "toHuman with quarters",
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

import fc from "fast-check";
import { Duration as LuxonDuration } from "luxon";
import { Duration } from "../../src";
import { between, law, UNITS } from "../correctness/arbitraries";

const targets = fc.subarray(UNITS, { minLength: 1 });
const withDays = targets.filter((units) => UNITS.indexOf(units.at(-1)!) >= UNITS.indexOf("days"));
const english = (amounts) => Duration.fromObject(amounts, { locale: "en-US" });

/** Compares two results of the same units from the largest down, as a reader does. */
function isAtMost(first, second) {
  const unit = UNITS.find((name) => Math.abs(first[name] - second[name]) > 1e-9);
  return !unit || first[unit] < second[unit];
}

test.each([
  [{ weeks: 39, days: 6 }, ["months", "days"], "P9M9D"],
  [{ weeks: 40 }, ["months", "days"], "P9M10D"],
  [{ weeks: 40, days: 1 }, ["months", "days"], "P9M11D"],
  [{ weeks: 40 }, ["months", "weeks"], "P10M"],
  [{ months: 1 }, ["weeks", "days"], "P4W"],
] as [object, any[], string][])("%j in %j is %s, as in Luxon", (amounts, units, iso) => {
  expect(
    english(amounts)
      .shiftTo(...units)
      .toISO(),
  ).toBe(iso);
  expect(
    LuxonDuration.fromObject(amounts)
      .shiftTo(...units)
      .toISO(),
  ).toBe(iso);
});

law(
  "weeks shift as their days do, wherever the result has days or less",
  [between(-600, 600), withDays],
  (weeks, units) => {
    const [ofWeeks, ofDays] = [english({ weeks }), english({ days: weeks * 7 })].map((span) => span.shiftTo(...units));
    expect(ofWeeks.toObject()).toEqual(ofDays.toObject());
  },
);

law(
  "a month is borrowed as its days, also where the result has weeks",
  [between(1, 11), between(1, 30)],
  (months, days) => {
    expect(english({ months, days: -days }).shiftToAll().as("days")).toBe(months * 30 - days);
  },
);

law(
  "a day more never shifts to a shorter result",
  [between(0, 30), between(0, 800), fc.boolean(), targets],
  (months, first, hasWeeks, units) => {
    const shifted = (days) =>
      english(hasWeeks ? { months, weeks: Math.floor(days / 7), days: days % 7 } : { months, days }).shiftTo(...units);
    for (let days = first; days < first + 40; days++) {
      if (!isAtMost(shifted(days), shifted(days + 1))) throw new Error(`${shifted(days)} > ${shifted(days + 1)}`);
    }
  },
  300,
);

test("humanize counts weeks by their days", () => {
  expect([26, 40].map((weeks) => english({ weeks }).humanize())).toEqual(["6 months", "9 months"]);
});

test("humanize keeps the units that were asked for", () => {
  expect(english({ days: 361, hours: 5 }).humanize({ units: 7 })).toBe("12 months, 1 day, 5 hours");
  expect(english({ days: 361, hours: 5 }).humanize()).toBe("1 year");
});

law(
  "a shifted duration has one sign",
  [between(-2, 2), between(-2, 2), between(-13, 13), between(-2, 2), between(-8, 8), between(-30, 30), targets],
  (years, quarters, months, yearsOfDays, days, hours, units) => {
    const span = english({ years, quarters, months, days: yearsOfDays * 362 + days, hours });
    const amounts = Object.values(span.shiftTo(...units).toObject());
    expect(amounts.some((amount) => amount < 0) && amounts.some((amount) => amount > 0)).toBe(false);
  },
  1500,
);

test("a year less 364 days is one day", () => {
  const span = english({ years: 1, days: -364 });
  expect([span.toFormat("y M d"), span.humanize({ units: 2 })]).toEqual(["0 0 1", "1 day"]);
});

import { DateTime, Duration, Interval } from "../../src/index";

const zoned = (options?) => DateTime.fromMillis(1.7e12, { zone: "Europe/Berlin", locale: "de", ...options });

/** Makers of values, no two of which are the same value. */
export const SAMPLES = {
  "a DateTime": () => zoned(),
  "one a millisecond later": () => zoned().plus(1),
  "one in another zone of the same offset": () => zoned({ zone: "Europe/Paris" }),
  "one at a fixed offset": () => zoned({ zone: "UTC+1" }),
  "one in the machine's zone": () => zoned({ zone: "system" }),
  "one in the machine's locale": () => zoned({ locale: undefined, zone: "utc" }),
  "one in another locale": () => zoned({ locale: "fr" }),
  "one with other digits": () => zoned({ numberingSystem: "arab" }),
  "one with another calendar": () => zoned({ outputCalendar: "hebrew" }),
  "one with other weeks": () => zoned({ weekSettings: { firstDay: 3, minimalDays: 1, weekend: [1] } }),
  "an invalid DateTime": () => DateTime.invalid("because"),
  "one invalid for another reason": () => DateTime.invalid("otherwise"),
  "a Duration": () => Duration.fromObject({ hours: 1 }, { locale: "de" }),
  "one in other units": () => Duration.fromObject({ minutes: 60 }, { locale: "de" }),
  "one in French": () => Duration.fromObject({ hours: 1 }, { locale: "fr" }),
  "a long-term one": () => Duration.fromObject({ hours: 1 }, { locale: "de", conversionAccuracy: "longterm" }),
  "an invalid Duration": () => Duration.invalid("because"),
  "an Interval": () => Interval.after(zoned(), { days: 2 }),
  "a longer one": () => Interval.after(zoned(), { days: 3 }),
  "an invalid Interval": () => Interval.invalid("because"),
};

export function gettersOf(prototype) {
  return Object.getOwnPropertyNames(prototype).filter((key) => Object.getOwnPropertyDescriptor(prototype, key).get);
}

/** Reads every getter and uses the value as an application would, so that anything lazy has happened. */
export function exercise(value) {
  const results = gettersOf(Object.getPrototypeOf(value)).map((key) => value[key]);
  results.push(
    value.toISO(),
    value.toFormat("d MMMM ZZZZ", { locale: value.locale }),
    value.toLocaleString(),
    value.equals(value),
  );
  if (value instanceof DateTime) {
    results.push(value.plus({ months: 6 }), value.startOf("week", { useLocaleWeeks: true }), value.nextTransition());
    results.push(value.setLocale("ja").toFormat("DDD"), value.setZone("Asia/Tokyo"), value.diff(zoned(), "days"));
  } else if (value instanceof Duration) {
    results.push(value.plus(value), value.shiftTo("years", "seconds"), value.toHuman(), value.humanize());
    results.push(value.reconfigure({ locale: "ja" }).toHuman());
  } else {
    results.push(value.splitBy({ days: 1 }).map(String), value.toDuration("days"), value.humanize());
  }
  return JSON.stringify(results.map((result) => (result?.type ? result.name : result)));
}

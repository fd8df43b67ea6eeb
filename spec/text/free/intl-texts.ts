// What Intl prints in many languages, for the three properties of `fromText`. Intl is the source of every expectation.
import fc from "fast-check";

export const LOCALES = (
  "af am ar ar-EG ar-MA as az be bg bn bs ca cs cy da de de-AT de-CH el en-AU en-CA en-GB en-IN en-US en-ZA es es-MX " +
  "es-US et eu fa fi fil fo fr fr-CA fr-CH ga gd gl gu ha he hi hr hu hy id ig is it ja jv ka kk km kn ko ky lb lo lt " +
  "lv mk ml mn mr ms mt my nb ne nl nn or pa pl ps pt pt-PT ro ru sd si sk sl so sq sr sr-Latn sv sw ta te tg th tk " +
  "tr tt ug uk ur uz vi yo yue zh zh-HK zh-TW zu"
).split(" ");

const ZONES = ["Europe/Berlin", "America/New_York", "Asia/Kolkata", "Australia/Sydney", "America/Sao_Paulo"];
const STYLES = ["short", "medium", "long", "full"];
const DAY_MS = 86_400_000;

const product = (firsts, seconds) => firsts.flatMap((first) => seconds.map((second) => ({ ...first, ...second })));
const each = (key, values) => values.map((value) => ({ [key]: value }));

const DAYS = product(product([{ day: "numeric" }], each("month", ["numeric", "2-digit", "short", "long"])), [
  {},
  { weekday: "short" },
  { weekday: "long" },
]);
const HOUR = { hour: "numeric" };
const MINUTE = { ...HOUR, minute: "2-digit" };
// An hour alone is not forced onto a 24-hour clock: "Jul 13, 14" is how American English writes a year.
const TIMES = [{}, HOUR, { ...HOUR, hourCycle: "h12" }, MINUTE, { ...MINUTE, second: "2-digit" }];
const YEARS = each("year", ["numeric", "2-digit"]);

/** The forms that must be read. */
export const COMMON_FORMS = product(each("dateStyle", STYLES), each("timeStyle", [undefined, "short", "medium"]));
export const FORMS_WITH_YEAR = [
  ...product(each("dateStyle", STYLES), each("timeStyle", [undefined, ...STYLES])),
  ...product(product(DAYS, YEARS), TIMES),
  ...product(product(DAYS, [{ year: "numeric", ...MINUTE }]), [
    ...each("timeZoneName", ["short", "long", "shortOffset", "longOffset", "shortGeneric"]),
    { hourCycle: "h12", dayPeriod: "long" },
    { era: "short" },
  ]),
];
export const FORMS_WITHOUT_YEAR = product(DAYS, TIMES);
export const RANGE_FORMS = [
  ...COMMON_FORMS,
  ...FORMS_WITHOUT_YEAR,
  ...product(product(DAYS, YEARS), [{}, HOUR, MINUTE]),
  ...TIMES,
];

/** Each form with `count` instants and a zone of its own. The years are those that two digits can name. */
function samples(locale, forms, count, seed) {
  const instants = fc.noBias(fc.integer({ min: Date.UTC(2001, 0) / 1000, max: Date.UTC(2037, 0) / 1000 }));
  const seconds = fc.sample(instants, { seed, numRuns: forms.length * count });
  return forms.flatMap((form, index) => {
    const zone = ZONES[seconds[index] % ZONES.length];
    const format = new Intl.DateTimeFormat(locale, { ...form, timeZone: zone });
    return seconds
      .slice(index * count, (index + 1) * count)
      .map((second) => ({ form, format, zone, epochMs: second * 1000 }));
  });
}

/** The wall time by Intl, down to the smallest unit that the form has. */
const clocks = new Map(
  ZONES.map((timeZone) => [
    timeZone,
    new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "medium" }),
  ]),
);
function wallTime(epochMs, zone, { timeStyle, hour, minute, second }) {
  const length = second || (timeStyle && timeStyle !== "short") ? 19 : minute || timeStyle ? 16 : hour ? 13 : 10;
  return clocks.get(zone).format(epochMs).slice(0, length);
}

/** Reads dates with a year back. `misread` are valid and wrong. */
export function readBack(DateTime, locale, forms, count, seed) {
  const outcome = { total: 0, refused: [], misread: [] };
  for (const { form, format, zone, epochMs } of samples(locale, forms, count, seed)) {
    const text = format.format(epochMs);
    const value = DateTime.fromText(text, { locale, zone });
    outcome.total++;
    if (!value.isValid) outcome.refused.push(`${locale}: ${value.invalidExplanation}`);
    else if (wallTime(+value, zone, form) !== wallTime(epochMs, zone, form))
      outcome.misread.push(`${locale}: "${text}" is ${wallTime(epochMs, zone, form)}, not ${value}`);
  }
  return outcome;
}

function validAmong(DateTime, locale, texts) {
  return texts.flatMap(({ text, zone }) => {
    const value = DateTime.fromText(text, { locale, zone });
    return value.isValid ? [`${locale}: "${text}" is read as ${value}`] : [];
  });
}

export function validWithoutYear(DateTime, locale, forms, count, seed) {
  const texts = samples(locale, forms, count, seed).map(({ format, zone, epochMs }) => ({
    text: format.format(epochMs),
    zone,
  }));
  return validAmong(DateTime, locale, texts);
}

export function validRanges(DateTime, locale, forms, count, seed) {
  const texts = samples(locale, forms, count, seed).flatMap(({ format, zone, epochMs }) =>
    [DAY_MS / 72, DAY_MS / 12, 2 * DAY_MS, 40 * DAY_MS]
      // Intl prints one date where the form cannot tell the two ends apart.
      .filter((spanMs) => format.format(epochMs) !== format.format(epochMs + spanMs))
      .map((spanMs) => format.formatRange(epochMs, epochMs + spanMs))
      // With a hyphen, the Swedish "2026-06-26–08-05" would be the stamp of a file name.
      .flatMap((text) => (/^[-–\d]+$/.test(text) ? [text] : [text, text.replace(/\s*–\s*/, "-")]))
      .map((text) => ({ text, zone })),
  );
  return validAmong(DateTime, locale, texts);
}

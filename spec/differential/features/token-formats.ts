import { js } from "../harness/code";
import { luxon } from "../harness/library";
import { member } from "../harness/probe";
import { PRINTED } from "../harness/token-evidence";
import { at, dateTime, localizedDateTime, place } from "../inputs/date-times";
import { anyFormat, MACROS, READABLE, sensibleFormat, TOKENS } from "../inputs/formats";
import { intlOptions } from "../inputs/intl-options";
import { localeOptions } from "../inputs/locales";
import { mistype } from "../inputs/technical-text";
import { WRONG } from "../inputs/wrong-types";
import { anyZone } from "../inputs/zones";

const overrides = (random) => (random.chance(0.25) ? localeOptions(random, 0.8) : undefined);

/** Text that Luxon printed with the format, at times mistyped, with the options to read it back. */
function printed(formats) {
  return (random) => {
    const format = random.draw(formats);
    const { epochMs, options } = place(random, 0.45);
    const text = luxon.outcome(js`${at(epochMs, options)}.toFormat(${format})`, {});
    // ICU cannot print some ancient dates in some calendars.
    if (typeof text !== "string") return printed(formats)(random);
    PRINTED.add(format + text);
    const { zone: _printedIn, ...language } = options;
    return [mistype(random, text, 0.2), format, { ...language, ...random.some({ zone: anyZone, setZone: [true] }) }];
  };
}

const sensibleText = printed(sensibleFormat);
const anyText = printed((random) => anyFormat(random, READABLE));

function withParser(random) {
  const [text, format, options] = sensibleText(random);
  const { zone: _zone, setZone: _setZone, ...language } = options;
  const parser = js`DateTime.buildFormatParser(${format}, ${random.mostly([language], localeOptions)})`;
  return [random.mostly([text], WRONG, 0.03), random.mostly([parser], [undefined], 0.02), options];
}

export const tokenFormats = [
  member("DateTime#toFormat with one token", 2500, (random) => [
    localizedDateTime(random),
    random.pick([...TOKENS, ...MACROS]),
    overrides(random),
  ]),
  member("DateTime#toFormat", 1200, (random) => [
    dateTime(random),
    random.mostly(anyFormat, sensibleFormat, 0.3),
    overrides(random),
  ]),
  member("DateTime#toFormat with a bad format", 30, (random) => [dateTime(random), random.pick(WRONG)]),
  member("DateTime#toLocaleString", 1000, (random) => [
    localizedDateTime(random),
    intlOptions(random),
    overrides(random),
  ]),
  member("DateTime#toLocaleParts", 400, (random) => [localizedDateTime(random), intlOptions(random)]),
  member("DateTime.fromFormat", 2000, sensibleText),
  member("DateTime.fromFormat with one token", 700, printed(TOKENS)),
  member("DateTime.fromFormat with any tokens", 700, anyText),
  member("DateTime.fromFormat with wrong types", 80, (random) => [
    random.pick(["2020", ...WRONG]),
    random.mostly(["yyyy", "d"], WRONG, 0.5),
  ]),
  member("DateTime.fromString", 60, sensibleText),
  member("DateTime.fromFormatExplain", 800, sensibleText),
  member("DateTime.fromFormatExplain with any tokens", 400, anyText),
  member("DateTime.fromStringExplain", 60, sensibleText),
  member("DateTime.fromFormatParser", 300, withParser),
  member("DateTime.parseFormatForOpts", 500, (random) => [intlOptions(random), localeOptions(random, 0.7)]),
  member("DateTime.expandFormat", 400, (random) => [random.mostly(MACROS, anyFormat, 0.4), localeOptions(random, 0.7)]),
];

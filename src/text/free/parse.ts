import type { Locale } from "../../locale/locale";
import { Wording } from "../../locale/wording";
import { calendarOf } from "../calendar-dates";
import { Fields } from "../fields";
import { orderDate, printedOrders } from "./date-order";
import { findDate } from "./date-roles";
import { type Cause, cut, type Piece, RANGE, RUNS_INTO_TIME, shapeOf } from "./pieces";
import { readTime } from "./time-roles";
import { ENGLISH_ONLY, learnWords } from "./words";
import { mayLackYear } from "./year-or-hour";
import { settleYear } from "./years";
import { readZone } from "./zone-roles";

/** No date is longer, and the time that the rules take grows faster than the text. */
const MAX_LENGTH = 200;

/** A military zone that looks like one of the small words, or a long name. The zone's own is taken out beforehand. */
const ENDS_IN_ZONE_NAME = /:\d\d [DOR]$|\d [^\d(]+( Time|zeit)$/;

/**
 * Cuts a text into pieces and gives each a role: first the time, then the zone, and what is left is the date. The locale
 * settles the order of numbers only if `isLocaleGiven`. `named` is the locale in the calendar that the caller named.
 */
export function parseWritten(
  text: string,
  locale: Locale,
  isLocaleGiven: boolean,
  named: Wording | undefined,
): Fields | Cause {
  if (text.length > MAX_LENGTH) return "is too long";
  if (ENDS_IN_ZONE_NAME.test(text)) return "has an unknown zone name";
  const { wording } = locale;
  const { provider, tag, gregorian } = wording;
  // A language's own calendar is the Buddhist, the Persian or the Gregorian. The one for printing has no say.
  const calendar = named ?? (wording === gregorian || /-ca-(?!bud|per)/.test(tag) ? gregorian : wording.bare);
  const vocabulary = calendar.once("words" + !named, () =>
    learnWords([calendar, named ?? gregorian, new Wording(provider, "en-US", null, calendarOf(named ?? gregorian))]),
  );

  const pieces = cut(text, vocabulary);
  const fields = new Fields();
  const parts = readTime(pieces, fields) ?? readZone(pieces, fields) ?? findDate(pieces, fields);
  if (typeof parts === "string") return parts;
  // "16:9" is a ratio.
  if (!parts[0]) return /^\d+:\d$/.test(text) ? "has no date" : fields;

  const shape = shapeOf(pieces);
  const isForeignName = parts.some(({ source }: Piece) => source === ENGLISH_ONLY);
  const hasOwnOrder = /N/.test(shape)
    ? // A name that only English has, or one between hyphens, is a spreadsheet's "05-Aug-24".
      !isForeignName && !/-N-/.test(shape)
    : // American English stands in for what a provider lacks, and its order would be a guess.
      isLocaleGiven && (/^en(-US|$)/i.test(tag) || !/^(en|en-US|undefined)$/.test("" + provider.resolve(tag)));
  const printed = hasOwnOrder ? printedOrders(vocabulary.orders, shape) : "";
  const date = orderDate(parts, fields, printed, !named || named === gregorian);
  if (typeof date === "string") return date;

  // What would be the last piece of the date in "June 12, 10-11 am" is an hour.
  if (+parts[2].text < 24 && /^[^ly]*[ ,]n ?[-~] ?T/.test(shape)) return RANGE;
  // "6/12-14" is a date only if it starts with the day.
  if (/n\/n-n/.test(shape) && date[2] !== parts[0]) return RANGE;
  if (!isForeignName && mayLackYear(pieces, gregorian, vocabulary)) return "may have no year, but an hour";
  // The "7:01" of "2020/3/7:01h19" is no time, and the number that touches it is no day.
  if (/[-./ ]T[.t]n(?![-./])/.test(shape)) return RUNS_INTO_TIME;
  if (/(\bat|@) ?([1-9]|1[01])( \w{1,3}T)?$/i.test(text)) return "has an hour without AM or PM";
  return settleYear(date, fields, calendar, !!named, locale.context.twoDigitCutoffYear);
}

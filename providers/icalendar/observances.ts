// Reads the STANDARD and DAYLIGHT parts of a VTIMEZONE (RFC 5545, section 3.6.5).
import { SECOND_MS } from "../../src/calendar/time";
import { excerpt } from "../../src/errors/errors";
import { Fault, type Property } from "./content-lines";
import { listedOnsets, type Onsets, yearlyOnsets } from "./onsets";
import { readOffsetSeconds, readText, readWallMs } from "./values";
import type { ZoneBlock } from "./zone-blocks";

/** One setting of the clocks, with the dates or the rule by which it takes effect. */
export interface Observance {
  /** The line on which its part begins. */
  readonly lineNumber: number;
  readonly isStandard: boolean;
  readonly fromOffsetSeconds: number;
  readonly offsetSeconds: number;
  readonly abbreviation: string | undefined;
  readonly onsets: Onsets;
}

export interface Part {
  /** Its line BEGIN:STANDARD or BEGIN:DAYLIGHT. */
  readonly begin: Property;
  /** Those that say something about the clocks. */
  readonly properties: Property[];
}

// Europe/London, the zone with the most history, has about 250 changes and 40 rules.
const MAX_PARTS = 2000;
const MAX_RULES = 500;
const MAX_DATES = 10_000;

const OF_A_PART = /^(DTSTART|TZOFFSETFROM|TZOFFSETTO|TZNAME|RRULE|RDATE)$/;
// Anything else in a part may be a rule that is misspelt or unsupported.
const HARMLESS = /^(X-.*|COMMENT|UID|SEQUENCE|DTSTAMP|LAST-MODIFIED)$/;

function checkLimit(count: number, limit: number, things: string, place: Property): void {
  if (count > limit) throw new Fault(place, `the zone has more than the limit of ${limit} ${things}`);
}

const unclosed = ({ begin }: Part): Fault => new Fault(begin, `BEGIN:${begin.value} has no END:${begin.value}`);

export function partsOf(block: ZoneBlock): Part[] {
  if (block.fault) throw block.fault;
  const parts: Part[] = [];
  let open: Part | undefined;
  let ruleCount = 0;
  let dateCount = 0;
  for (const property of block.properties) {
    const { name, value } = property;
    if (name === "BEGIN") {
      if (open) throw unclosed(open);
      if (!/^(STANDARD|DAYLIGHT)$/i.test(value))
        throw new Fault(property, `BEGIN:${excerpt(value)} is neither STANDARD nor DAYLIGHT`);
      checkLimit(parts.push((open = { begin: property, properties: [] })), MAX_PARTS, "parts", property);
    } else if (name === "END") {
      if (value.toUpperCase() !== open?.begin.value.toUpperCase())
        throw new Fault(property, `END:${excerpt(value)} has no BEGIN`);
      open = undefined;
    } else if (OF_A_PART.test(name) && open) {
      if (name === "RRULE") checkLimit(++ruleCount, MAX_RULES, "rules", property);
      if (name === "RDATE") checkLimit((dateCount += value.split(",").length), MAX_DATES, "dates", property);
      open.properties.push(property);
    } else if (open && !HARMLESS.test(name)) {
      throw new Fault(property, `${excerpt(name)} is not supported in a ${open.begin.value} part`);
    } else if (/^(DTSTART|TZOFFSET(FROM|TO)|(R|EX)(RULE|DATE))$/.test(name)) {
      throw new Fault(property, `${name} is outside the STANDARD and DAYLIGHT parts`);
    }
  }
  if (open) throw unclosed(open);
  if (!parts.length) throw new Fault(block, "the VTIMEZONE has no STANDARD or DAYLIGHT part");
  return parts;
}

/** One for each rule of the part, and one for its dates. */
export function observancesOf({ begin, properties }: Part): Observance[] {
  const all = (name: string): Property[] => properties.filter((property: Property) => property.name === name);
  const only = (name: string): Property => {
    const [first, second] = all(name);
    if (!first) throw new Fault(begin, `the ${begin.value} part has no ${name}`);
    if (second) throw new Fault(second, `the ${begin.value} part has a second ${name}`);
    return first;
  };
  const start = only("DTSTART");
  const startWallMs = readWallMs(start, start.value);
  const fromOffsetSeconds = readOffsetSeconds(only("TZOFFSETFROM"));
  const offsetSeconds = readOffsetSeconds(only("TZOFFSETTO"));
  const fromOffsetMs = fromOffsetSeconds * SECOND_MS;
  const [name] = all("TZNAME");

  const series = all("RRULE").map((rule: Property) => yearlyOnsets(rule, startWallMs, fromOffsetMs));
  const wallTimesMs = series.length ? [] : [startWallMs];
  for (const dates of all("RDATE"))
    for (const text of dates.value.split(",")) wallTimesMs.push(readWallMs(dates, text));
  if (wallTimesMs.length) series.push(listedOnsets(wallTimesMs.map((wallMs: number) => wallMs - fromOffsetMs)));

  return series.map((onsets: Onsets): Observance => ({
    lineNumber: begin.lineNumber,
    isStandard: /^S/i.test(begin.value),
    fromOffsetSeconds,
    offsetSeconds,
    abbreviation: (name && readText(name)) || undefined,
    onsets,
  }));
}

// Finds the VTIMEZONE blocks of a file, and leaves its events unread.
import { excerpt, InvalidArgumentError } from "../../src/errors/errors";
import { eachLine, Fault, type Line, MAX_LINE_LENGTH, type Property, propertyOf } from "./content-lines";
import { readText } from "./values";

export interface ZoneBlock {
  /** The line of BEGIN:VTIMEZONE. */
  readonly lineNumber: number;
  tzid: string | undefined;
  /** All that stands between BEGIN and END, but the TZID. */
  readonly properties: Property[];
  /** The first damage that was met. */
  fault: Fault | undefined;
}

const MAX_TEXT_LENGTH = 32_000_000;
// Each is several times what the whole tz database needs.
const MAX_ZONE_TEXT_LENGTH = 8_000_000;
const MAX_ZONE_LINES = 400_000;
const MAX_ZONES = 5000;
const MAX_RULES = 20_000;

const BEGINS_ZONE = /^BEGIN:\s*VTIMEZONE\s*$/i;
const ENDS_ZONE = /^END:\s*VTIMEZONE\s*$/i;
const BEGINS_CALENDAR = /^BEGIN:\s*VCALENDAR\s*$/i;
const NEVER_IN_ZONE = /^(BEGIN|END):\s*V(CALENDAR|EVENT|TODO|JOURNAL|FREEBUSY)\s*$/i;

function checkLimit(count: number, limit: number, things: string): void {
  if (count > limit) throw new InvalidArgumentError(`the iCalendar text has more than the limit of ${limit} ${things}`);
}

function addLine(block: ZoneBlock, line: Line): Property | undefined {
  const property = propertyOf(line);
  if (line.text.length > MAX_LINE_LENGTH) {
    block.fault ??= new Fault(line, `the line has more than the limit of ${MAX_LINE_LENGTH} characters`);
  } else if (!property) {
    block.fault ??= new Fault(line, `"${excerpt(line.text)}" is not of the form NAME:VALUE`);
  } else if (property.name !== "TZID") {
    block.properties.push(property);
  } else if (block.tzid === undefined) {
    block.tzid = readText(property) || undefined;
  } else if (readText(property) !== block.tzid) {
    block.fault ??= new Fault(line, "the VTIMEZONE has a second TZID");
  }
  return property;
}

/** Throws for text that is past a limit or is no iCalendar at all. Damage stays with the block that has it. */
export function zoneBlocksOf(text: string): ZoneBlock[] {
  checkLimit(text.length, MAX_TEXT_LENGTH, "characters");
  const blocks: ZoneBlock[] = [];
  let open: ZoneBlock | undefined;
  let strayTzid: Line | undefined;
  let isCalendar = false;
  let zoneTextLength = 0;
  let zoneLineCount = 0;
  let ruleCount = 0;

  const abandon = (): void => {
    if (open) open.fault ??= new Fault(open, "the VTIMEZONE has no END:VTIMEZONE");
    open = undefined;
  };
  const begin = (line: Line, fault?: Fault): ZoneBlock => {
    abandon();
    const block: ZoneBlock = { lineNumber: line.lineNumber, tzid: undefined, properties: [], fault };
    checkLimit(blocks.push(block), MAX_ZONES, "zones");
    return block;
  };

  eachLine(text, (line: Line): void => {
    if (BEGINS_ZONE.test(line.text)) {
      open = begin(line);
      strayTzid = undefined;
    } else if (!open) {
      isCalendar ||= BEGINS_CALENDAR.test(line.text);
      if (/^TZID[:;]/i.test(line.text)) strayTzid = line;
      if (!ENDS_ZONE.test(line.text)) return;
      // Unnoticed, a zone that has lost its first line would leave its name to the next provider of a chain.
      const block = begin(line, new Fault(line, "END:VTIMEZONE has no BEGIN:VTIMEZONE"));
      if (strayTzid) addLine(block, strayTzid);
    } else if (ENDS_ZONE.test(line.text)) {
      open = undefined;
    } else if (NEVER_IN_ZONE.test(line.text)) {
      abandon();
    } else {
      checkLimit((zoneTextLength += line.text.length), MAX_ZONE_TEXT_LENGTH, "characters in its zones");
      checkLimit(++zoneLineCount, MAX_ZONE_LINES, "lines in its zones");
      if (addLine(open, line)?.name === "RRULE") checkLimit(++ruleCount, MAX_RULES, "rules in its zones");
    }
  });
  abandon();

  if (!isCalendar && !blocks.length)
    throw new InvalidArgumentError("the text is not iCalendar: no line is BEGIN:VCALENDAR or BEGIN:VTIMEZONE");
  return blocks;
}

import { readFileSync } from "node:fs";
import { join } from "node:path";

export const OUTLOOK = readFileSync(join(__dirname, "fixtures/outlook.ics"), "utf8").replace(/\r?\n/g, "\r\n");
export const OUTLOOK_BERLIN = "(UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna";

export const part = (kind, name, from, to, start, ...lines) =>
  [
    `BEGIN:${kind}`,
    `TZNAME:${name}`,
    `TZOFFSETFROM:${from}`,
    `TZOFFSETTO:${to}`,
    `DTSTART:${start}`,
    ...lines,
    `END:${kind}`,
  ].join("\r\n");

export const zone = (tzid, ...parts) => ["BEGIN:VTIMEZONE", `TZID:${tzid}`, ...parts, "END:VTIMEZONE", ""].join("\r\n");

const edt = (start, ...lines) => part("DAYLIGHT", "EDT", "-0500", "-0400", start, ...lines);
const est = (start, ...lines) => part("STANDARD", "EST", "-0400", "-0500", start, ...lines);

/** The tz database's America/New_York since 1967, with each way to state a rule. */
export const NEW_YORK = zone(
  "New York",
  est("20071104T020000", "RRULE:FREQ=YEARLY;BYMONTH=11;BYDAY=1SU"),
  edt("19670430T020000", "RRULE:FREQ=YEARLY;BYMONTH=4;BYDAY=-1SU;COUNT=7"),
  est("19671029T020000", "RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU;UNTIL=20061029T060000Z"),
  edt("19740106T020000", "RDATE:19770424T020000,19750223T020000", "RDATE;VALUE=DATE-TIME:19760425T020000"),
  edt("19780430T020000", "RRULE:FREQ=YEARLY;BYMONTH=4;BYDAY=SU;BYSETPOS=-1;UNTIL=19860427"),
  edt("19870405T020000", "RRULE:FREQ=YEARLY;BYMONTH=4;BYDAY=SU;BYMONTHDAY=1,2,3,4,5,6,7;UNTIL=20060402T020000"),
  edt("20070311T020000", "RRULE:FREQ=YEARLY;WKST=MO;BYMONTH=3;BYDAY=+2SU;BYHOUR=2;BYMINUTE=0;BYSECOND=0"),
);

/** Each change in a span of years, as the instant, the offset and the abbreviation. */
export function changesOf(rules, fromYear, toYear) {
  const changes = [];
  const endMs = Date.UTC(toYear, 0);
  for (let ms = rules.transitionAfter(Date.UTC(fromYear, 0)); ms < endMs; ms = rules.transitionAfter(ms))
    changes.push([new Date(ms).toISOString(), rules.offsetSecondsAt(ms), rules.abbreviationAt(ms)]);
  return changes;
}

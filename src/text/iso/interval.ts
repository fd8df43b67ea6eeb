/** The two sides of an interval. A slash inside brackets belongs to a zone's name. */
export function splitIsoInterval(text: string): [string, string] | undefined {
  const match = /^((?:[^/[]|\[[^\]]*\])+)\/((?:[^/[]|\[[^\]]*\])+)$/.exec(text);
  return match ? [match[1], match[2]] : undefined;
}

const ZONE_SUFFIX = /(?:z|[+-]\d[\d:]*)?(?:\[.*)?$/i;

/** Splits off the time, with its T, or else the brackets. */
function dateAndRest(text: string): [string, string] {
  const index = text.search(/[t[]|$/i);
  return [text.slice(0, index), text.slice(index)];
}

/** Whether `end` could be the last components of `date`. */
function abbreviates(end: string, date: string): boolean {
  const shape = (text: string): string => text.replace(/\d/g, "0");
  const cut = date.length - end.length;
  if (cut < 4 || shape(date.slice(cut)) !== shape(end)) return false;
  if (/^\d{8}$/.test(date) && cut % 2) return false;
  // In the basic format, four digits are a year unless they start with a month.
  if (!/\d-/.test(date)) return end.length !== 4 || +end.slice(0, 2) <= 12;
  return !end || /[-W]/.test(date.charAt(cut - 1));
}

/** The end of an interval with the leading components, and the zone, that it leaves to its start. */
export function completeIsoEnd(start: string, end: string): string {
  const [startDate, startRest] = dateAndRest(start);
  if (!/^[+-]?\d{4}[-\dW]*$/.test(startDate) || !end) return end;
  // "2030" is a year after "2024-03-05T09:00", and a time after "20240305T0900".
  const bareTime = /-/.test(startDate)
    ? /^((\d\d|\d{6}|[01]\d[0-5]\d)(z|[+.,[]|-\d\d:?\d\d(\[|$)|$)|\d{6}-\d\d(\[|$))/i
    : /^([01]\d|2[0-3])([0-5]\d){0,2}(z|[+.,[]|-\d\d:?\d\d(\[|$)|$)/i;
  // After a date alone, "15" is a day. After "1950-03-05T09:00", "1959" is a year still to come.
  const isDate = /^t/i.test(startRest)
    ? /^\d{4}-/.test(start) && /^\d{4}(\[|$)/.test(end) && end.slice(0, 4) > start
    : /^\d{2,4}(\[|$)/.test(end);
  const isBareTime = /^\d\d:/.test(end) || (!isDate && bareTime.test(end));
  const [endDate, endRest] = dateAndRest(isBareTime ? "T" + end : end);
  if (!abbreviates(endDate, startDate)) return end;
  const startZone = ZONE_SUFFIX.exec(startRest)![0];
  const inheritedZone = ZONE_SUFFIX.exec(endRest)![0] ? "" : (endRest || !startZone ? "" : "T00") + startZone;
  return startDate.slice(0, startDate.length - endDate.length) + endDate + endRest + inheritedZone;
}

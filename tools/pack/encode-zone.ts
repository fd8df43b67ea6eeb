// The inverse of providers/tzdb/decode-zone.ts. Transitions are written in wall time, as zones that share their laws
// then share their text, which is what makes a pack compress well.

import { checksumOf } from "../../providers/tzdb/decode-zone";
import type { LocalTimeType } from "../../providers/tzdb/local-time-type";
import { DAY_SECONDS, type ZoneHistory } from "../../providers/tzdb/zone-history";
import { SECOND_MS } from "../../src/calendar/time";
import { excerpt } from "../../src/errors/errors";

/** A zone's text in the current pack format. */
export function encodeZone({ transitionsMs, types, rule }: ZoneHistory): string {
  const typeTexts = types.map(encodeType);
  const palette = [...new Set(typeTexts)];
  const lastTimesSeconds = palette.map((): number => 0);
  let lastDay = 0;
  const transitions = transitionsMs.map((epochMs: number, position: number): string => {
    const wallSeconds = epochMs / SECOND_MS + types[position].offsetSeconds;
    const day = Math.floor(wallSeconds / DAY_SECONDS);
    const timeSeconds = wallSeconds - day * DAY_SECONDS;
    const index = palette.indexOf(typeTexts[position + 1]);
    const time = timeSeconds === lastTimesSeconds[index] ? "" : ":" + timeSeconds.toString(36);
    const text = (day - lastDay).toString(36) + time + encodeIndex(index);
    lastTimesSeconds[index] = timeSeconds;
    lastDay = day;
    return text;
  });
  const body = [palette.join(" "), transitions.join(""), rule?.text ?? ""].join("|");
  return `${body}|${checksumOf(body)}`;
}

function encodeType({ abbreviation, offsetSeconds }: LocalTimeType): string {
  if (!/^[\w+-]*$/.test(abbreviation)) {
    throw new Error(`the abbreviation "${excerpt(abbreviation)}" has more than letters, digits, "+", "-" and "_"`);
  }
  return `${abbreviation},${offsetSeconds.toString(36)}`;
}

function encodeIndex(index: number): string {
  return (index < 26 ? "" : encodeIndex(Math.floor(index / 26))) + String.fromCharCode(65 + (index % 26));
}

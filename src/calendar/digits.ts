const TWO_DIGITS: string[] = [];
for (let value = 0; value < 60; value++) TWO_DIGITS.push((value < 10 ? "0" : "") + value);

/** A number with zeros in front, after its sign. */
export function pad(value: number, width: number): string {
  if (width === 2 && value >>> 0 === value && value < 60) return TWO_DIGITS[value];
  if (value < 0) return "-" + pad(-value, width);
  let text = "" + value;
  // Only the whole part counts.
  if (value % 1) width += text.length - text.indexOf(".");
  while (text.length < width) text = "0" + text;
  return text;
}

/** An offset as "+05:30", "+0530" (`separator` "") or, with `narrow`, "+5:30" and "+5". Seconds are dropped. */
export function offsetText(offsetMinutes: number, separator: string, narrow?: boolean): string {
  const size = Math.abs(offsetMinutes);
  const minutes = Math.floor(size % 60);
  const hours = (offsetMinutes >= 0 ? "+" : "-") + pad(Math.floor(size / 60), narrow ? 1 : 2);
  return narrow && !minutes ? hours : hours + separator + pad(minutes, 2);
}

/** The tz database's name for a whole-hour offset. Its sign is that of POSIX, the reverse of ISO 8601. */
export function etcZoneName(offsetMinutes: number): string | undefined {
  if (offsetMinutes % 60 !== 0 || offsetMinutes < -720 || offsetMinutes > 840) return undefined;
  return offsetMinutes ? "Etc/GMT" + offsetText(-offsetMinutes, ":", true) : "Etc/UTC";
}

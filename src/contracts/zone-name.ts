/** Whether a name is a time-zone-name of RFC 9557. "UTC+3" is refused, as only Daymark would read it, and as an offset. */
export function isWritableZoneName(name: string): boolean {
  return /^(?!utc[+-])(?:(?!\.\.?(?:\/|$))[a-z._][\w.+-]*(?:\/(?!$)|$))+$/i.test(name);
}

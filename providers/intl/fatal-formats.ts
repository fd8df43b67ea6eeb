/**
 * A few of CLDR's patterns have the week's year in place of the year, and V8 ends the process when asked for their
 * parts. Such a format resolves to no year, as otherwise only the calendars with named years do.
 */
export function assertHasParts(format: Intl.DateTimeFormat, options: Intl.DateTimeFormatOptions): true {
  const { locale, calendar, year, month } = format.resolvedOptions();
  const wantsYear = options.year || !(options.month || options.day);
  if (wantsYear && month && !year && !/chinese|dangi/.test(calendar)) {
    throw new RangeError(`Intl cannot split this date format of the locale "${locale}" into parts`);
  }
  return true;
}

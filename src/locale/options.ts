/** The options of `Intl.DateTimeFormat`. */
export type DateTimeFormatOptions = Intl.DateTimeFormatOptions;
/** A set of digits, such as "latn" or "arab". */
export type NumberingSystem = DateTimeFormatOptions extends { numberingSystem?: infer Name } ? Name : string;
/** A calendar, such as "gregory" or "hebrew". */
export type CalendarSystem = DateTimeFormatOptions extends { calendar?: infer Name } ? Name : string;
/** How hours are counted. */
export type HourCycle = "h11" | "h12" | "h23" | "h24";
/** The length of a name. */
export type StringUnitLength = "narrow" | "short" | "long";
/** The length of an era's name. */
export type EraLength = StringUnitLength;
/** The length of a number. */
export type NumberUnitLength = "numeric" | "2-digit";
/** The length of a name or a number. */
export type UnitLength = StringUnitLength | NumberUnitLength;
/** A day of the week. In ISO 8601, Monday is 1 and Sunday is 7. */
export type WeekdayNumbers = 1 | 2 | 3 | 4 | 5 | 6 | 7;

/** Week rules to use in place of the locale's. Monday is 1 and Sunday is 7. */
export interface WeekSettings {
  /** The day on which a week starts. */
  firstDay: WeekdayNumbers;
  /** How many days of a year its first week has at least. */
  minimalDays: WeekdayNumbers;
  /** The days of the weekend. */
  weekend: WeekdayNumbers[];
}

/** How a value is put into words. */
export interface LocaleOptions {
  /** A BCP 47 tag, such as "de-AT". */
  locale?: string | undefined;
  /** The calendar in which dates are printed. */
  outputCalendar?: CalendarSystem | undefined;
  /** The digits with which numbers are printed and read. */
  numberingSystem?: NumberingSystem | undefined;
  /** Week rules in place of the locale's. */
  weekSettings?: WeekSettings | undefined;
}

/** The choices that a formatter made. */
export type ResolvedLocaleOptions = Required<LocaleOptions>;

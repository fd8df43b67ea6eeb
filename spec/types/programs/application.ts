import * as luxon from "luxon";
import { DateTime, DateTimeUnit, Duration, DurationLikeObject, DurationUnit, Info, Interval, Settings } from "luxon";

declare module "luxon" {
  interface DateTime {
    isPayday(): boolean;
  }
}

DateTime.prototype.isPayday = function (this: DateTime) {
  return this.day === 25;
};

const now = luxon.DateTime.now();
export const payday: boolean = now.plus({ week: 1 }).isPayday();

Settings.now = () => 0;
Settings.defaultZone = "utc";
Settings.defaultLocale = Settings.defaultLocale.toLowerCase();
Settings.defaultWeekSettings = { firstDay: 7, minimalDays: 1, weekend: [5, 6] };

export const printed: string[] = [
  now.toLocaleString({ ...DateTime.DATE_MED, weekday: "long" }, { locale: "fr" }),
  new Intl.DateTimeFormat("de", DateTime.TIME_SIMPLE).format(now.toJSDate()),
  Duration.fromObject({ hour: 1 }).toHuman({ unitDisplay: "short", maximumFractionDigits: 0 }),
  ...now.toLocaleParts().map((part: Intl.DateTimeFormatPart) => part.value),
  ...Info.months("short", { locale: "ja" }),
];

export const sorted = [now, now].sort((a, b) => +a - b.valueOf());
export const isLater = now > now.minus(1);
export const floor = (unit: DateTimeUnit) => now.startOf(unit).get(unit === "week" ? "weekNumber" : unit);
export const step = (unit: DurationUnit, count: number) =>
  now
    .plus({ [unit]: count })
    .diffNow([unit])
    .get(unit);
export const doubled = (values: DurationLikeObject) => Duration.fromObject(values).mapUnits((count) => count * 2);
export const units: DurationLikeObject = Duration.fromMillis(1);
export const weekdays = Interval.after(now, { week: 1 })
  .splitBy({ day: 1 })
  .map((day) => day.start?.weekdayLong);
export const instants = ["2024"].map((text) => DateTime.fromISO(text)).map(Number);
export const asFields = DateTime.fromObject(now.toObject());
export const fieldsOfValue = now.set(now);

export type Derived = [
  Parameters<typeof DateTime.fromISO>[1],
  Parameters<DateTime["toRelative"]>[0],
  ReturnType<typeof Duration.fromISO>,
  Pick<DateTime, "year" | "toISO">,
  (typeof DateTime)["DATE_SHORT"],
  keyof typeof Info,
];

// @ts-expect-error A unit is one of a closed set.
now.startOf("fortnight");
// @ts-expect-error So are an option's keys.
now.toISO({ supressSeconds: true });
// @ts-expect-error Values are immutable.
now.year = 2000;
// @ts-expect-error Values come from the static methods.
new DateTime({});
// @ts-expect-error A Date is not a DateTime.
now.diff(new Date());

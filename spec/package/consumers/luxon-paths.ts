// The paths inside @types/luxon that programs name, which have to mean Daymark's types.
import { DateTime, Duration } from "luxon";
import type { Invalid, Valid } from "luxon/src/_util";
import type { DateTime as FromPath } from "luxon/src/datetime";
import type { DurationLike } from "luxon/src/duration";

declare module "luxon/src/datetime" {
  interface DateTime {
    isPayday(): boolean;
  }
}
declare module "luxon/src/duration" {
  export interface Duration {
    isLong(): boolean;
  }
}
declare module "luxon/src/settings" {
  interface TSSettings {
    throwOnInvalid: true;
  }
}

DateTime.prototype.isPayday = function (this: DateTime): boolean {
  return this.day === 25;
};

const step: DurationLike = Duration.fromObject({ days: 1 });
const dt: FromPath<Valid> = DateTime.now().plus(step);
export const added: boolean = dt.plus(step).isPayday() && dt.diffNow().isLong() && DateTime.utc().isPayday();
export const ofDaymark = dt.nextTransition();
export const neverNull: string = DateTime.fromISO("2024-03-31").toISO();
export const invalid: Invalid = false;
// @ts-expect-error The types are not `any`.
dt.isHoliday();

/**
 * Dates and times of day that belong to no zone.
 * @packageDocumentation
 */

export type * from "./options";
export { PlainDate, type PlainDateMaybeValid } from "./plain-date";
export { PlainTime, type PlainTimeMaybeValid } from "./plain-time";

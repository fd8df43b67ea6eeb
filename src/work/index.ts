/**
 * Workdays and working hours.
 * @packageDocumentation
 */

export type * from "./options";
export { WorkCalendar } from "./work-calendar";

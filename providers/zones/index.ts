/**
 * Zone providers for Windows names, iCalendar files, and rules that change while a program runs.
 * @packageDocumentation
 */

export { ICalendarZoneProvider } from "../icalendar/icalendar-zone-provider";
export { ReloadableZoneProvider } from "../reloadable/reloadable-zone-provider";
export { windowsZoneName } from "../windows/windows-names";
export { WindowsZoneProvider } from "../windows/windows-zone-provider";

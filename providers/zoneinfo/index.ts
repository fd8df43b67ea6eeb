/**
 * Zones from the operating system's tz database, on Node.
 * @packageDocumentation
 */

export { ZoneinfoZoneProvider } from "./zoneinfo-zone-provider";

export { ZoneinfoZoneProvider } from "./zoneinfo-zone-provider";

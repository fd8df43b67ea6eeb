// Compiled as CommonJS and as an ES module, under each way of resolving modules.
import { DateTime, Duration, Interval, Settings, type DurationLike, type ZoneProvider } from "daymark";
import { BundledLocaleProvider, type LocalePack } from "daymark/locales";
import de from "daymark/locales/de";
import { fromMomentFormat } from "daymark/moment";
import { PlainDate } from "daymark/plain";
import { withContext } from "daymark/scope";
import * as slim from "daymark/slim";
import { checkZoneProvider } from "daymark/testing";
import { tzdb } from "daymark/tzdb";
import { ZoneinfoZoneProvider } from "daymark/zoneinfo";
import { WorkCalendar } from "daymark/work";
import { WindowsZoneProvider } from "daymark/zones";

const pack: LocalePack = de;
const providers: ZoneProvider[] = [tzdb, new ZoneinfoZoneProvider(), new WindowsZoneProvider(tzdb)];
providers.forEach((provider) => checkZoneProvider(provider));
Settings.localeProvider = new BundledLocaleProvider([pack]);

const dt = DateTime.fromISO("2024-03-31");
const step: DurationLike = Duration.fromObject({ days: 1 });
export const days: number = Interval.after(dt, step).length("days");
export const text: string = dt.toFormat(fromMomentFormat("YYYY"));
export const narrowed: string = dt.isValid ? dt.toISO() : "";
export const day: PlainDate = new WorkCalendar({}).plusWorkdays(PlainDate.fromDateTime(dt), 1);
export const start: DateTime = withContext({ zoneProvider: tzdb }, () => day.toDateTime());

slim.Settings.zoneProvider = tzdb;
// @ts-expect-error Slim lacks what Daymark adds to Luxon's API.
slim.DateTime.fromText("1 May 2024");
// @ts-expect-error A value that may be invalid may have no text.
export const unchecked: string = dt.toISO();
// @ts-expect-error There is no such unit.
dt.plus({ fortnights: 1 });
// @ts-expect-error A pack is not `any`.
export const notAPack: number = de;

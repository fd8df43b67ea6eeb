import { tzdb } from "../../providers/tzdb";
import { isWritableZoneName } from "../../src/contracts/zone-name";
import { createContext } from "../../src/index";
import { Temporal } from "../correctness/temporal";

const pacific = tzdb.find("America/Los_Angeles");
const ZONES = {
  "Pacific Standard Time": pacific,
  "Acme/West": pacific,
  "Head office": { name: "Head office (old)", offsetSecondsAt: () => 19_800 },
  "a]b": { offsetSecondsAt: () => -3600 },
};
const { DateTime } = createContext({
  zoneProvider: { name: "acme", find: (name) => ZONES[name] ?? tzdb.find(name) },
  defaultLocale: "en-US",
});
const noonIn = (zone) => DateTime.local(2024, 7, 1, 12, { zone });

test.each([
  ["Pacific Standard Time", "-07:00[America/Los_Angeles]", "America/Los_Angeles"],
  ["Head office", "+05:30[+05:30]", "+05:30"],
  ["a]b", "-01:00[-01:00]", "-01:00"],
])("the zone %p is written so that it reads back", (zone, isoSuffix, sqlSuffix) => {
  const value = noonIn(zone);
  const [iso, sql] = [value.toISO({ extendedZone: true }), value.toSQL({ includeZone: true })];
  expect([iso, sql]).toEqual(["2024-07-01T12:00:00.000" + isoSuffix, "2024-07-01 12:00:00.000 " + sqlSuffix]);
  const readBack = [+DateTime.fromISO(iso), +DateTime.fromSQL(sql), Temporal.ZonedDateTime.from(iso).epochMilliseconds];
  expect(readBack).toEqual([+value, +value, +value]);
});

test("a name that RFC 9557 can hold is written as it is", () => {
  expect(noonIn("Acme/West").toISO({ extendedZone: true })).toMatch(/\[Acme\/West]$/);
});

test("the names that RFC 9557 can hold are those of its grammar", () => {
  expect([...tzdb.names(), "_a/.b/c+1"].filter((name) => !isWritableZoneName(name))).toEqual([]);
  expect(["", "a b", "/a", "a/", "a//b", "a/..", "./a", "1a", "a/-b", "é", "UTC+3"].filter(isWritableZoneName)).toEqual(
    [],
  );
});

test.each(["Pacific Standard Time", "Acme/West"])("the localized name of %p is that of its rules", (zone) => {
  const value = noonIn(zone);
  expect([value.zoneName, value.offsetNameLong]).toEqual([zone, "Pacific Daylight Time"]);
  expect(value.toLocaleString({ timeZoneName: "long" })).toBe("7/1/2024, Pacific Daylight Time");
});

import * as luxon from "luxon";
import { checkZoneProvider } from "../../../providers/testing";
import { tzdb } from "../../../providers/tzdb";
import { windowsZoneName, WindowsZoneProvider } from "../../../providers/zones";
import { createContext, FixedOffsetZoneProvider, IntlZoneProvider, InvalidArgumentError } from "../../../src";
import { Temporal } from "../../correctness/temporal";

// From CLDR's windowsZones.xml.
const MEANINGS = [
  ["Pacific Standard Time", "America/Los_Angeles"],
  ["Pacific Standard Time (Mexico)", "America/Tijuana"],
  ["GMT Standard Time", "Europe/London"],
  ["W. Europe Standard Time", "Europe/Berlin"],
  ["India Standard Time", "Asia/Kolkata"],
  ["AUS Eastern Standard Time", "Australia/Sydney"],
  ["Russia Time Zone 3", "Europe/Samara"],
  ["Dateline Standard Time", "Etc/GMT+12"],
];

describe.each([
  ["tzdb", tzdb],
  ["Intl", new IntlZoneProvider()],
])("over %s", (_, inner) => {
  const zoneProvider = new WindowsZoneProvider(inner);
  const { DateTime } = createContext({ zoneProvider, defaultLocale: "de" });

  test.each(MEANINGS)("%s is %s, in any letter case", (windowsName, ianaName) => {
    for (const zone of [windowsName, windowsName.toLowerCase(), windowsName.toUpperCase(), ianaName]) {
      for (const text of ["2005-04-01T09:00", "2024-07-01T09:00"])
        expect(DateTime.fromISO(text, { zone }).toISO()).toBe(luxon.DateTime.fromISO(text, { zone: ianaName }).toISO());
    }
  });

  test("a value has the zone's localized name, and text that any provider reads back", () => {
    const options = { zone: "America/Los_Angeles", locale: "de" };
    const expected = luxon.DateTime.fromISO("2024-07-01T09:00", options);
    const value = DateTime.fromISO("2024-07-01T09:00", { zone: "Pacific Standard Time" });
    expect([value.offsetNameLong, value.toISO({ extendedZone: true })]).toEqual([
      expected.offsetNameLong,
      expected.toISO({ extendedZone: true }),
    ]);
  });

  test.each(["Pacific Daylight Time", "Pacific", "__proto__", "constructor", ""])("%p is unknown", (name) => {
    expect(zoneProvider.find(name)).toBeUndefined();
  });

  test("passes the conformance kit", () => {
    const zones = ["Pacific Standard Time", "Europe/Berlin", "UTC+12"];
    expect(checkZoneProvider(zoneProvider, { zones }).failures).toEqual([]);
  });
});

test("every Windows name leads to a zone that leads back to it", () => {
  const provider = new WindowsZoneProvider(tzdb);
  const added = provider.names().slice(tzdb.names().length);
  expect(added.length).toBeGreaterThan(135);
  expect(added.map((name) => windowsZoneName(provider.find(name).name))).toEqual(added);
});

test("every name of the tz database has a Windows name, but for the two that Windows lacks", () => {
  expect(tzdb.names().filter((name) => !windowsZoneName(name))).toEqual(["Antarctica/Troll", "Factory"]);
});

test.each([
  ["Asia/Kolkata", "Asia/Calcutta", "India Standard Time"],
  ["Europe/Kyiv", "europe/kiev", "FLE Standard Time"],
  ["America/Nuuk", "America/Godthab", "Greenland Standard Time"],
  ["America/New_York", "US/Eastern", "Eastern Standard Time"],
  ["Asia/Ho_Chi_Minh", "Asia/Saigon", "SE Asia Standard Time"],
  ["UTC", "Etc/UTC", "UTC"],
])("%s and %s are %s", (current, former, expected) => {
  expect([windowsZoneName(current), windowsZoneName(former)]).toEqual([expected, expected]);
});

test.each(["Antarctica/Troll", "__proto__", "toString", "", null, {}])("%p has no Windows name", (name) => {
  expect(windowsZoneName(name)).toBeUndefined();
});

test("an inner provider may know a zone by its former name, or by the Windows name alone", () => {
  const provider = new WindowsZoneProvider(
    new FixedOffsetZoneProvider({ "Europe/Kiev": 120, "Cuba Standard Time": -300 }),
  );
  expect(provider.find("FLE Standard Time").offsetSecondsAt(0)).toBe(7200);
  expect(provider.find("Cuba Standard Time").offsetSecondsAt(0)).toBe(-18_000);
  expect(provider.find("Tokyo Standard Time")).toBeUndefined();
  expect(provider.names()).toContain("FLE Standard Time");
  expect(provider.names()).not.toContain("Tokyo Standard Time");
});

test("follows the revision of an inner provider that has nothing else", () => {
  let seconds = 3600;
  const find = (name) => ((offset) => ({ name, offsetSecondsAt: () => offset }))(seconds);
  const inner = { name: "bare", revision: 1, find };
  const provider = new WindowsZoneProvider(inner);
  const { DateTime } = createContext({ zoneProvider: provider, defaultZone: "Tokyo Standard Time" });
  const before = DateTime.now();
  [seconds, inner.revision] = [7200, 2];
  expect([before.plus(1).offset, DateTime.now().offset]).toEqual([60, 120]);
  expect([provider.names(), provider.system(), provider.capabilities]).toEqual([[], undefined, {}]);
});

test.each([undefined, null, "tzdb", {}, [tzdb]])("refuses what is not a provider (%#)", (inner) => {
  expect(() => new WindowsZoneProvider(inner)).toThrow(InvalidArgumentError);
});

test.each(MEANINGS)("a time in %s keeps its zone on the way back to Windows, and to Temporal", (zone, ianaName) => {
  const { DateTime } = createContext({ zoneProvider: new WindowsZoneProvider(tzdb) });
  const time = DateTime.local(2024, 7, 1, 9, { zone: zone.toLowerCase() });
  expect([windowsZoneName(time.zoneName), time.toTemporal(Temporal).timeZoneId]).toEqual([zone, ianaName]);
});

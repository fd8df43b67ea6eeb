import fc from "fast-check";
import { DateTime } from "luxon";
import * as entry from "../../../providers/tzdb";
import { checksumOf } from "../../../providers/tzdb/decode-zone";
import { InvalidArgumentError, ZoneProviderError } from "../../../src/errors/errors";
import { disagreements, recorded } from "../zoneinfo/zdump";
import frozenPack from "./frozen-format-1.json";

const { tzdb, TzdbZoneProvider } = entry;
const providerOf = (zones, links = {}) => new TzdbZoneProvider({ format: 1, zones, links });

describe("tzdb", () => {
  test("exports the provider and its class", () => {
    expect(Object.keys(entry).sort()).toEqual(["TzdbZoneProvider", "tzdb"]);
    expect(tzdb.capabilities.dataVersion).toMatch(/^\d{4}[a-z]$/);
    expect(tzdb.capabilities.dataVersion >= "2026f").toBe(true);
  });

  test("opens every name in any letter case, and a link keeps its own", () => {
    expect(tzdb.names()).toEqual(expect.arrayContaining(["US/Eastern", "Asia/Calcutta", "Etc/GMT+5", "UTC"]));
    expect(tzdb.names().map((name) => tzdb.find(name.toUpperCase()).name)).toEqual(tzdb.names());
    expect(tzdb.find("us/eastern")).toBe(tzdb.find("US/Eastern"));
  });

  test.each(["__proto__", "constructor", "", "Europe", " UTC", "Asia/To\u212ayo", "posixrules", "localtime", null])(
    "%j is unknown",
    (name) => expect(tzdb.find(name)).toBeUndefined(),
  );

  test("agrees with Luxon on the recent past", () => {
    const zone = fc.constantFrom("America/New_York", "Europe/Dublin", "Australia/Sydney", "Asia/Kathmandu");
    const property = fc.property(zone, fc.integer({ min: 0, max: 1.7e12 }), (name, epochMs) => {
      expect(tzdb.find(name).offsetSecondsAt(epochMs)).toBe(DateTime.fromMillis(epochMs, { zone: name }).offset * 60);
    });
    fc.assert(property, { seed: 2026, numRuns: 500 });
  });
});

// frozen-format-1.json stands for the packs that users have stored. Never write it again.
describe("a stored pack of format 1", () => {
  const provider = new TzdbZoneProvider(frozenPack);

  test.each([...recorded.keys()])("%s agrees with zdump", (name) => {
    expect(disagreements(provider.find(name), recorded.get(name))).toEqual([]);
  });

  test("follows the European rule to the end of Date", () => {
    const berlin = provider.find("Europe/Berlin");
    const lastSundayMs = (year, month) =>
      Date.UTC(year, month, 31 - new Date(Date.UTC(year, month, 31)).getUTCDay(), 1);
    const property = fc.property(fc.integer({ min: 1997, max: 275_759 }), (year) => {
      const [springMs, autumnMs] = [lastSundayMs(year, 2), lastSundayMs(year, 9)];
      expect([berlin.transitionAfter(springMs), berlin.transitionBefore(autumnMs)]).toEqual([autumnMs, springMs]);
      const instantsMs = [springMs - 1, springMs, autumnMs - 1, autumnMs];
      expect(instantsMs.map((ms) => berlin.offsetSecondsAt(ms))).toEqual([3600, 7200, 7200, 3600]);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
    expect([berlin.offsetSecondsAt(-8.64e15), berlin.offsetSecondsAt(8.64e15)]).toEqual([3208, 7200]);
    expect(berlin.transitionBefore(8.64e15)).toBe(lastSundayMs(275_760, 2));
    expect(berlin.transitionAfter(lastSundayMs(275_760, 2))).toBeUndefined();
  });

  test("works deeply frozen", () => {
    const freeze = (value) => {
      if (typeof value === "object") Object.values(Object.freeze(value)).forEach(freeze);
      return value;
    };
    const rules = freeze(freeze(new TzdbZoneProvider(frozenPack)).find("Europe/Berlin"));
    expect(rules.abbreviationAt(Date.UTC(2050, 6))).toBe("CEST");
    expect(rules).toEqual(provider.find("Europe/Berlin"));
  });
});

describe("a bad pack", () => {
  test.each([
    [undefined, "parsed JSON"],
    [JSON.stringify(frozenPack), "parsed JSON"],
    [{ default: frozenPack }, "parsed JSON"],
    [{ ...frozenPack, format: 2 }, "has format 2 and this Daymark reads format 1"],
    [{ ...frozenPack, zones: [] }, "damaged"],
    [{ ...frozenPack, links: null }, "damaged"],
  ])("is refused at once: case %#", (pack, message) => {
    expect(() => new TzdbZoneProvider(pack)).toThrow(InvalidArgumentError);
    expect(() => new TzdbZoneProvider(pack)).toThrow(message);
  });

  const signed = (body) => `${body}|${checksumOf(body)}`;

  test.each([
    [5, "four fields"],
    ["UTC,0|||0", "checksum"],
    [signed("UTC||"), "offset is malformed"],
    [signed("UTC,zzzz||"), "offset is malformed"],
    [signed("UTC,0|1B|"), "transition is malformed"],
    [signed("UTC,0|1A?|"), "transition is malformed"],
    [signed("UTC,0|1A0A|"), "out of order"],
    [signed("UTC,0|zzzzzzzzA|"), "out of order"],
    [signed("UTC,0||UTC"), "not a valid TZ rule"],
  ])("fails only on the damaged zone: %j", (Bad, message) => {
    const provider = providerOf({ Bad, Good: frozenPack.zones["Asia/Kolkata"] });
    expect(provider.find("Good").offsetSecondsAt(0)).toBe(19_800);
    expect(() => provider.find("Bad")).toThrow(ZoneProviderError);
    expect(() => provider.find("Bad")).toThrow(message);
  });

  test("names a link to nowhere", () => {
    expect(() => providerOf({}, { Link: "toString" }).find("Link")).toThrow('missing zone "toString"');
  });

  test("never passes with a character changed or its end cut off", () => {
    const text = frozenPack.zones["Australia/Lord_Howe"];
    for (let index = 0; index < text.length; index++) {
      const changed = text.slice(0, index) + (text[index] === "1" ? "2" : "1") + text.slice(index + 1);
      for (const Bad of [changed, text.slice(0, index)]) {
        expect(() => providerOf({ Bad }).find("Bad")).toThrow(ZoneProviderError);
      }
    }
  });
});

import { IANAZone as LuxonZone } from "luxon";
import { createContext, FixedOffsetZoneProvider, InvalidArgumentError } from "../../../src/index";

const { DateTime, Info } = createContext({
  zoneProvider: new FixedOffsetZoneProvider({ IST: 330, "Old/Town": -44.5 }),
});
const offsetIn = (zone) => DateTime.local(2024, 7, { zone }).offset;

test("its own zones have the offsets that Intl gives them", () => {
  const names = new FixedOffsetZoneProvider().names();
  expect(names).toEqual(expect.arrayContaining(["Etc/UTC", "Etc/GMT-14", "Etc/GMT+12"]));
  for (const name of names) expect([name, offsetIn(name)]).toEqual([name, LuxonZone.create(name).offset(0) + 0]);
});

test("it knows the table's names, in any letter case, and the core's fixed offsets", () => {
  expect(["IST", "ist", "old/town", "UTC-3:30"].map(offsetIn)).toEqual([330, 330, -44.5, -210]);
  expect(Info.zoneNames()).toContain("Old/Town");
});

test("no offset of it changes", () => {
  const value = DateTime.local(2024, { zone: "IST" });
  expect([value.nextTransition(), value.previousTransition(), value.isInDST]).toEqual([null, null, false]);
});

test.each(["Europe/Berlin", "Etc/GMT+13", "__proto__", "constructor"])("%s is unknown, not UTC", (zone) => {
  expect(DateTime.local({ zone }).invalidExplanation).toContain('"fixed-offset"');
});

test.each([NaN, 1440, -1440, 19_800, "330", null])("the offset %p is refused, by name", (offset) => {
  expect(() => new FixedOffsetZoneProvider({ Bad: offset })).toThrow(InvalidArgumentError);
  expect(() => new FixedOffsetZoneProvider({ Bad: offset })).toThrow('"Bad"');
});

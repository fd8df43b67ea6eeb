import { checkLocaleProvider, checkZoneProvider } from "../../../providers/testing";
import { tzdb } from "../../../providers/tzdb";
import { ReloadableZoneProvider, WindowsZoneProvider } from "../../../providers/zones";
import { createContext, FallbackLocaleProvider, FixedOffsetZoneProvider } from "../../../src";

const constant = (name, offsetSeconds) => ({ name, offsetSecondsAt: () => offsetSeconds });
const providerOf = (...entries) => ({ name: "test", find: (name) => new Map(entries).get(name) });

describe("the revision", () => {
  const utc = () => providerOf(["UTC", constant("UTC", 0)]);
  const failures = (provider, update) => checkZoneProvider(provider, { update }).failures;

  test.each([undefined, 0, "", "2026f"])("may be %p", (revision) => {
    expect(failures({ ...utc(), revision })).toEqual([]);
  });

  test.each([NaN, null, {}, () => 1])("may not be %p", (revision) => {
    expect(failures({ ...utc(), revision })).toEqual([expect.stringMatching(/^The revision: .*a number or text/)]);
  });

  test("of a locale provider must be a number, as chains add them up", () => {
    const check = (revision) => checkLocaleProvider(Object.assign(new FallbackLocaleProvider(), { revision })).failures;
    expect([check(2), check("2")]).toEqual([[], ['The revision: it must be a number, but is "2".']]);
  });

  test("may not change with each lookup", () => {
    const provider = { ...utc(), revision: 0, find: (name) => (provider.revision++, utc().find(name)) };
    expect(failures(provider)).toEqual([expect.stringMatching(/^The revision: it went from 0 to \d+ with no update/)]);
  });

  test("must follow an update, through a wrapper too", () => {
    const inner = new ReloadableZoneProvider(tzdb);
    const update = () => inner.replace(new FixedOffsetZoneProvider());
    expect(failures(inner, update)).toEqual([]);
    expect(failures(new WindowsZoneProvider(inner), update)).toEqual([]);
    const copy = { name: "copy", revision: inner.revision, find: (name) => inner.find(name) };
    expect(failures(copy, update)).toEqual([expect.stringMatching(/still \d+ after the update/)]);
    expect(failures(inner, "reload")).toEqual([expect.stringMatching(/update must be a function/)]);
  });

  test("an update may not change the rules that values hold", () => {
    const provider = providerOf(["UTC", { name: "UTC", offsetSecondsAt: () => provider.revision * 3600 }]);
    provider.revision = 0;
    expect(failures(provider, () => provider.revision++)).toEqual([
      expect.stringMatching(/rules found earlier for "UTC"/),
    ]);
  });
});

describe("the kit says that a zone's text reads back exactly when it does", () => {
  const NAME = "Pacific Standard Time";
  const office = constant("Acme/Office", 4500);

  test.each([
    [
      "rules that are found by their own name",
      [
        [NAME, office],
        [office.name, office],
      ],
      undefined,
    ],
    ["rules whose name is written as an offset", [[NAME, constant(NAME, 4500)]], undefined],
    ["rules named UTC", [[NAME, constant("UTC", 0)]], undefined],
    ["rules that are not found by their own name", [[NAME, office]], /"Acme\/Office", which find does not know/],
    [
      "rules with the name of others",
      [
        [NAME, office],
        [office.name, constant(office.name, 0)],
      ],
      /another offset/,
    ],
    ["rules that are wrongly named GMT", [[NAME, constant("GMT", 4500)]], /another offset/],
    ["rules named Local", [[NAME, constant("Local", 4500)]], /the machine's zone/],
  ])("%s", (_, entries, failure) => {
    const zoneProvider = providerOf(...entries);
    const { DateTime } = createContext({ zoneProvider });
    const text = DateTime.fromMillis(0, { zone: NAME }).toISO({ extendedZone: true });
    const read = DateTime.fromISO(text, { setZone: true });
    expect(+read === 0 && read.offset * 60 === entries[0][1].offsetSecondsAt(0)).toBe(!failure);
    expect(checkZoneProvider(zoneProvider).failures).toEqual(failure ? [expect.stringMatching(failure)] : []);
  });
});

import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ZoneinfoZoneProvider } from "../../providers/zoneinfo";
import { ReloadableZoneProvider, WindowsZoneProvider } from "../../providers/zones";
import { chainZoneProviders, createContext, FixedOffsetZoneProvider, InvalidArgumentError } from "../../src/index";
import { folderWith, tzif } from "../providers/zoneinfo/tzif-builder";

const everywhere = (minutes) => ({ name: "all", find: (name) => ({ name, offsetSecondsAt: () => minutes * 60 }) });
const nowhere = { name: "none", find: () => undefined };

const WRAPPERS = {
  alone: (provider) => provider,
  "in a chain": (provider) => chainZoneProviders(nowhere, provider),
  "in a chain of chains": (provider) => chainZoneProviders(chainZoneProviders(provider), nowhere),
  "behind Windows names": (provider) => new WindowsZoneProvider(provider),
  "in another reloadable": (provider) => new ReloadableZoneProvider(provider),
};

describe.each(Object.entries(WRAPPERS))("new rules %s", (_name, wrap) => {
  test.each(["Acme/HQ", "system", "local"])("reach %s in every context, and no existing value", (zone) => {
    const provider = new ReloadableZoneProvider(everywhere(60));
    const zoneProvider = wrap(provider);
    const contexts = [createContext({ zoneProvider }), createContext({ zoneProvider })];
    const make = () => contexts.map(({ DateTime }) => DateTime.local(2024, 1, { zone }));
    const before = make();
    provider.replace(everywhere(120));
    expect(make().map((value) => value.offset)).toEqual([120, 120]);
    contexts[0].Settings.resetCaches();
    make();
    expect(before.map((value) => value.plus({ months: 1 }).offset)).toEqual([60, 60]);
    expect(before.map((value) => value.setZone(zone).offset)).toEqual([120, 120]);
  });
});

test("a provider is asked once for each revision, by whichever way a zone is named", () => {
  let minutes = 1;
  const zoneProvider = { name: "own", revision: "a", find: jest.fn((name) => everywhere(minutes).find(name)) };
  const { DateTime, IANAZone } = createContext({ zoneProvider, defaultZone: "Acme/HQ" });
  const offsets = () => [
    DateTime.now().offset,
    IANAZone.create("Acme/HQ").offset(0),
    DateTime.fromISO("2024-01-01T00:00[Acme/HQ]", { zone: "utc", setZone: true }).offset,
  ];
  offsets();
  minutes = 2;
  expect(offsets()).toEqual([1, 1, 1]);
  zoneProvider.revision = "b";
  expect(offsets()).toEqual([2, 2, 2]);
  expect(zoneProvider.find).toHaveBeenCalledTimes(2);
});

test("a provider's own system zone is asked for again, and one that was taken earlier keeps its rules", () => {
  const withSystem = (minutes) => ({ ...nowhere, system: () => everywhere(minutes).find("Acme/HQ") });
  for (const make of [withSystem, everywhere]) {
    const zoneProvider = new ReloadableZoneProvider(make(10));
    const { SystemZone } = createContext({ zoneProvider });
    const before = [SystemZone.instance, new SystemZone()];
    zoneProvider.replace(make(20));
    expect([...before, SystemZone.instance].map((zone) => zone.offset(0))).toEqual([10, 10, 20]);
  }
});

describe("ReloadableZoneProvider", () => {
  test("adds and removes zones, and answers as its present provider", () => {
    const zoneProvider = Object.freeze(new ReloadableZoneProvider(nowhere));
    const { Info } = createContext({ zoneProvider });
    const state = () => [Info.isValidIANAZone("Acme/HQ"), Info.zoneNames().includes("Acme/HQ"), zoneProvider.name];
    expect([...state(), zoneProvider.capabilities]).toEqual([false, false, "reloadable(none)", {}]);
    zoneProvider.replace(new FixedOffsetZoneProvider({ "Acme/HQ": 60 }));
    expect([...state(), zoneProvider.capabilities.zoneList]).toEqual([true, true, "reloadable(fixed-offset)", true]);
    zoneProvider.replace(nowhere);
    expect(state()).toEqual([false, false, "reloadable(none)"]);
  });

  test("refuses what is no provider, or leads back to itself, and keeps its rules", () => {
    const provider = new ReloadableZoneProvider(everywhere(60));
    const { revision } = provider;
    const circles = [provider, chainZoneProviders(nowhere, provider), new WindowsZoneProvider(provider)];
    for (const next of [undefined, null, "tzdb", {}, [nowhere], Promise.resolve(nowhere), ...circles]) {
      expect(() => provider.replace(next)).toThrow(InvalidArgumentError);
    }
    expect([provider.revision, provider.find("A").offsetSecondsAt(0)]).toEqual([revision, 3600]);
    expect(() => new ReloadableZoneProvider({ format: 1 })).toThrow(InvalidArgumentError);
  });
});

describe("ZoneinfoZoneProvider#reload", () => {
  const filesOf = (hours, release) => ({ "Acme/HQ": tzif({ footer: `<+0${hours}>-${hours}` }), "+VERSION": release });

  test("reads changed files", () => {
    const folder = folderWith(filesOf(5, "2030a"));
    const zoneProvider = new ZoneinfoZoneProvider(folder);
    const { DateTime } = createContext({ zoneProvider, defaultZone: "Acme/HQ" });
    const before = DateTime.now();
    for (const [name, content] of Object.entries(filesOf(6, "2030b"))) writeFileSync(join(folder, name), content);
    expect(DateTime.now().offset).toBe(300);
    zoneProvider.reload();
    expect([DateTime.now().offset, before.plus({ days: 1 }).offset]).toEqual([360, 300]);
    expect(zoneProvider.capabilities.dataVersion).toBe("2030b");
  });

  test("follows a link that now leads to another folder, and keeps its zones when the folder is gone", () => {
    const link = join(folderWith({}), "current");
    symlinkSync(folderWith(filesOf(5, "2030a")), link);
    const provider = new ZoneinfoZoneProvider(link);
    provider.find("Acme/HQ");
    rmSync(link);
    expect(() => provider.reload()).toThrow(InvalidArgumentError);
    expect([provider.revision, provider.find("Acme/HQ").offsetSecondsAt(0)]).toEqual([0, 18_000]);
    symlinkSync(folderWith(filesOf(6, "2030b")), link);
    provider.reload();
    expect(provider.find("Acme/HQ").offsetSecondsAt(0)).toBe(21_600);
  });
});

test("a file's bytes, or a provider that leads back, replace nothing", () => {
  const provider = new ReloadableZoneProvider(everywhere(60));
  for (const next of [Buffer.from("{}"), { name: "wrapper", find: (name) => provider.find(name) }]) {
    expect(() => provider.replace(next)).toThrow(InvalidArgumentError);
  }
  expect([provider.revision, provider.find("Acme/HQ").offsetSecondsAt(0)]).toEqual([0, 3600]);
  expect(() => createContext({ zoneProvider: Buffer.from("{}") })).toThrow(InvalidArgumentError);
});

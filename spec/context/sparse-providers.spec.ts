import { chainZoneProviders, createContext, DateTime, IntlZoneProvider } from "../../src";

const rulesAt = (name, seconds) => ({ name, offsetSecondsAt: () => seconds });

test.each([0, 300, -180, 330])("a fixed offset of %i minutes reads back under a provider with no zones", (minutes) => {
  const context = createContext({ zoneProvider: { name: "empty", find: () => undefined } });
  const text = context.DateTime.utc(2024).toUTC(minutes).toISO({ extendedZone: true });
  const read = context.DateTime.fromISO(text, { setZone: true });
  expect([read.toMillis(), read.offset]).toEqual([Date.UTC(2024, 0), minutes]);
});

test("a chain takes the machine's zone from its first provider", () => {
  const ship = { name: "ship", find: () => undefined, system: () => rulesAt("Ship", 4500) };
  const context = createContext({ zoneProvider: chainZoneProviders(ship, new IntlZoneProvider()) });
  expect(context.DateTime.now().offset).toBe(75);
});

test("a provider's nonsense is named wherever it is met", () => {
  const context = createContext({ zoneProvider: { name: "broken", find: (name) => rulesAt(name, NaN) } });
  expect(context.Info.hasDST("A/B")).toBe(false);
  expect(context.Interval.fromISO("2024-01-01/P1D", { zone: "A/B" }).invalidExplanation).toMatch(/A\/B.*broken/);
  expect(() => context.DateTime.utc(2024).toLocaleString({ timeZone: "A/B" })).toThrow(/A\/B.*broken/);
});

test("a stub of the global DateTime.now does not reach a context", () => {
  const context = createContext({ now: () => 0 });
  const stub = jest.spyOn(DateTime, "now").mockReturnValue(DateTime.fromMillis(400) as never);
  try {
    expect([DateTime, context.DateTime].map((kind) => +kind.fromMillis(1000).diffNow())).toEqual([600, 1000]);
  } finally {
    stub.mockRestore();
  }
});

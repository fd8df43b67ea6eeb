import { checkZoneProvider, FakeClock, FakeZoneProvider } from "../../../providers/testing";
import { InvalidArgumentError } from "../../../src/errors/errors";

describe("FakeZoneProvider", () => {
  const SPRING_MS = Date.UTC(2030, 2, 1);
  const RENAMING_MS = Date.UTC(2030, 5, 1);
  const AUTUMN_MS = Date.UTC(2030, 9, 1);
  const provider = new FakeZoneProvider({
    "Test/Seasons": {
      offsetSeconds: 3600,
      abbreviation: "WIN",
      transitions: [
        { epochMs: AUTUMN_MS, offsetSeconds: 3600 },
        { epochMs: SPRING_MS, offsetSeconds: 7200, abbreviation: "SUM" },
        { epochMs: RENAMING_MS, offsetSeconds: 7200, abbreviation: "HIGH" },
      ],
    },
    "Test/Still": { offsetSeconds: -1800 },
  });
  const rules = provider.find("test/SEASONS");

  test("a period starts at its transition", () => {
    const instants = [SPRING_MS - 1, SPRING_MS, RENAMING_MS, AUTUMN_MS - 1, AUTUMN_MS];
    expect(instants.map(rules.offsetSecondsAt)).toEqual([3600, 7200, 7200, 7200, 3600]);
    expect(instants.map(rules.abbreviationAt)).toEqual(["WIN", "SUM", "HIGH", "HIGH", undefined]);
  });

  test("transitions are changes of offset, strictly after or before", () => {
    expect([0, SPRING_MS, AUTUMN_MS].map(rules.transitionAfter)).toEqual([SPRING_MS, AUTUMN_MS, undefined]);
    expect([SPRING_MS, AUTUMN_MS, AUTUMN_MS + 1].map(rules.transitionBefore)).toEqual([
      undefined,
      SPRING_MS,
      AUTUMN_MS,
    ]);
  });

  test("it lists its zones and passes the kit", () => {
    expect(provider.names()).toEqual(["Test/Seasons", "Test/Still"]);
    expect(rules.name).toBe("Test/Seasons");
    expect(checkZoneProvider(provider)).toEqual({ ok: true, failures: [] });
  });

  test("it passes the kit with a transition at every instant that the kit samples", () => {
    const asked = new Set<number>();
    const spy = { name: "Spy", offsetSecondsAt: (epochMs) => (asked.add(epochMs), 0) };
    checkZoneProvider({ name: "spy", find: (name) => (name === "Spy" ? spy : undefined) }, { zones: ["Spy"] });
    const transitions = [...asked].slice(1).map((epochMs, index) => ({ epochMs, offsetSeconds: (index % 3) * 3600 }));
    expect(checkZoneProvider(new FakeZoneProvider({ Busy: { offsetSeconds: 1800, transitions } })).failures).toEqual(
      [],
    );
  });

  const at = (epochMs) => ({ epochMs, offsetSeconds: 0 });
  test.each([
    [undefined, /object of zones/],
    [[], /object of zones/],
    [{ A: null }, /"A" must be an object/],
    [{ A: { offsetSeconds: 1.5 } }, /offsetSeconds 1.5/],
    [{ A: { offsetSeconds: 86_400 } }, /offsetSeconds 86400/],
    [{ A: { offsetSeconds: 0, abbreviation: 7 } }, /abbreviation 7/],
    [{ A: { offsetSeconds: 0, transitions: {} } }, /in an array/],
    [{ A: { offsetSeconds: 0, transitions: [at("2030-01-01")] } }, /whole epochMs/],
    [{ A: { offsetSeconds: 0, transitions: [null] } }, /whole epochMs/],
    [{ A: { offsetSeconds: 0, transitions: [at(5), at(5)] } }, /two transitions at 5/],
    [{ A: { offsetSeconds: 0 }, a: { offsetSeconds: 0 } }, /given twice/],
  ])("it refuses %j", (zones, message) => {
    expect(() => new FakeZoneProvider(zones)).toThrow(message);
    expect(() => new FakeZoneProvider(zones)).toThrow(InvalidArgumentError);
  });
});

describe("FakeClock", () => {
  test("it moves only when told to, and `now` works apart from it", () => {
    const clock = new FakeClock();
    const { now } = clock;
    expect([now(), now()]).toEqual([0, 0]);
    clock.set(new Date(5000));
    clock.advance(250);
    clock.advance(-1000);
    expect(now()).toBe(4250);
  });

  test.each([NaN, 0.5, 9e15, "2024-01-01", null, new Date(NaN)])("it refuses %p and stays where it was", (value) => {
    const clock = new FakeClock(7);
    expect(() => clock.set(value)).toThrow(InvalidArgumentError);
    expect(() => clock.advance(value)).toThrow(InvalidArgumentError);
    expect(clock.now()).toBe(7);
  });
});

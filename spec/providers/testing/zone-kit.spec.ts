import { IANAZone } from "luxon";
import { checkZoneProvider, FakeZoneProvider } from "../../../providers/testing";

const HOUR_MS = 3_600_000;
const PASSED = { ok: true, failures: [] };
const CHANGES_MS = [2001, 2002, 2010, 2011].map((year) => Date.UTC(year, 3));
const sound = new FakeZoneProvider({
  "Test/Zone": {
    offsetSeconds: 3600,
    abbreviation: "TST",
    transitions: CHANGES_MS.map((epochMs, index) => ({ epochMs, offsetSeconds: index % 2 ? 3600 : 7200 })),
  },
}).find("Test/Zone");

/** A provider of one zone, with changes to the sound rules and to the provider itself. */
function providerWith(rules = {}, members = {}) {
  return { name: "test", find: (name) => (name === "Test/Zone" ? { ...sound, ...rules } : undefined), ...members };
}

/** Real zones by way of Luxon, with each offset passed through `change`. */
function tzProvider(change, capabilities = { namedZones: true }) {
  const names = ["America/New_York", "Europe/Berlin", "Asia/Kolkata"];
  const rulesOf = (name) => ({
    name,
    offsetSecondsAt: (epochMs) =>
      change(Math.round(IANAZone.create(name).offset(Math.max(0, Math.min(epochMs, 2e12))) * 60), name),
  });
  return { name: "tz", capabilities, find: (name) => (names.includes(name) ? rulesOf(name) : undefined) };
}

const constant = (offsetSeconds) => ({ name: "Constant", offsetSecondsAt: () => offsetSeconds });
const fail = (thrown) => () => {
  throw thrown;
};
const counter = () => {
  let calls = 0;
  return () => calls++;
};

describe("checkZoneProvider passes", () => {
  test("a provider of only a name and find", () => {
    const provider = { name: "minimal", find: (name) => (name === "Acme/HQ" ? constant(3600) : undefined) };
    expect(checkZoneProvider(provider, { zones: ["Acme/HQ"] })).toEqual(PASSED);
  });

  test("true claims", () => {
    const system = () => ({
      name: "Here",
      offsetSecondsAt: (ms) => Math.round(-60 * new Date(ms).getTimezoneOffset()),
    });
    const claims = ["namedZones", "systemZone", "zoneList", "transitions", "abbreviations"].map((key) => [key, true]);
    const capabilities = { ...Object.fromEntries(claims), dataVersion: "1" };
    expect(checkZoneProvider(providerWith({}, { system, names: () => ["Test/Zone"], capabilities }))).toEqual(PASSED);
  });

  test("real zones, also when one is overridden", () => {
    expect(checkZoneProvider(tzProvider((seconds) => seconds))).toEqual(PASSED);
    expect(checkZoneProvider(tzProvider((seconds, name) => (name === "Europe/Berlin" ? 3600 : seconds)))).toEqual(
      PASSED,
    );
  });
});

describe("checkZoneProvider catches", () => {
  const tick = counter();
  const finds = counter();
  const circular = {};
  circular.self = circular;
  const table = { "Test/Zone": sound };
  const bare = { abbreviationAt: undefined, transitionAfter: undefined, transitionBefore: undefined };
  const offsets = (offsetSecondsAt) => providerWith({ ...bare, offsetSecondsAt });
  const claiming = (capabilities, rules = {}, members = {}) => providerWith(rules, { capabilities, ...members });
  const moved = (method, byMs) => providerWith({ [method]: (ms) => sound[method](ms) && sound[method](ms) + byMs });

  test.each([
    ["no provider", undefined, /must be an object/],
    ["no find", { name: "x" }, /find must be a function/],
    ["no name", providerWith({}, { name: "" }), /its name is ""/],
    ["names that are no method", providerWith({}, { names: [] }), /names must be a function/],
    ["a getter that throws", new Proxy({}, { get: fail(new Error("trap")) }), /threw Error: trap/],
    ["a silent UTC", providerWith({}, { find: () => constant(0) }), /Not_A_Zone.*must return undefined/],
    ["null for unknown names", providerWith({}, { find: () => null }), /returned null/],
    [
      "a plain object as a table",
      providerWith({}, { find: (name) => table[name] }),
      /__proto__.*constructor.*a function/,
    ],
    ["a missing zone", providerWith({}, { find: () => undefined }), /does not know it/],
    ["a find that throws", providerWith({}, { find: fail("no") }), /threw "no"/],
    ["a thrown value that cannot be printed", providerWith({}, { find: fail(circular) }), /unprintable/],
    [
      "a zone that vanishes",
      providerWith({}, { find: (name) => (name === "Test/Zone" && finds() === 0 ? sound : undefined) }),
      /not a second time/,
    ],
    ["rules without a name", providerWith({ name: undefined }), /name of its rules/],
    ["NaN", offsets(() => NaN), /is NaN/],
    ["text for a number", offsets(() => "3600"), /is "3600"/],
    ["fractions", offsets(() => 3600.5), /3600.5/],
    ["milliseconds", offsets(() => HOUR_MS), /less than a day/],
    ["minutes", offsets(() => -300), /looks like minutes/],
    ["hours", offsets(() => 2), /looks like minutes or hours/],
    ["no answer far from today", offsets((ms) => (ms > 1e14 ? undefined : 0)), /is undefined/],
    ["answers that change", offsets(() => 3600 + tick()), /was \d+ and then/],
    ["an empty abbreviation", providerWith({ abbreviationAt: () => "" }), /abbreviation at .* is ""/],
    ["abbreviations that change", providerWith({ abbreviationAt: () => "A" + tick() }), /and then "A/],
    ["null for no transition", providerWith({ transitionAfter: () => null }), /neither an instant/],
    ["a search that stands still", providerWith({ transitionAfter: (ms) => Math.max(ms, 0) }), /transitionAfter/],
    ["endless transitions", providerWith({ transitionAfter: (ms) => ms + 1 }), /no new offset starts/],
    ["a late transition", moved("transitionAfter", 1), /no new offset starts/],
    ["an early transition", moved("transitionBefore", -1), /no new offset starts/],
    ["no transitions at all", providerWith({ transitionBefore: () => undefined }), /misses the change/],
    [
      "an inclusive search forward",
      providerWith({ transitionAfter: (ms) => sound.transitionAfter(ms - 1) }),
      /not later/,
    ],
    [
      "an inclusive search back",
      providerWith({ transitionBefore: (ms) => sound.transitionBefore(ms + 1) }),
      /not earlier/,
    ],
    ["a search that starts late", providerWith({ transitionAfter: (ms) => sound.transitionAfter(ms + 1000) }), /skips/],
    [
      "a skipped pair of transitions",
      providerWith({ transitionAfter: (ms) => CHANGES_MS.slice(2).find((change) => change > ms) }),
      /transitionAfter/,
    ],
    ["a list that is none", providerWith({}, { names: () => "Test/Zone" }), /must return an array/],
    ["a listed name that is unknown", providerWith({}, { names: () => ["Other"] }), /"Other", which find does not/],
    ["a name listed twice", providerWith({}, { names: () => ["Test/Zone", "Test/Zone"] }), /twice/],
    ["a broken system zone", providerWith({}, { system: () => constant(NaN) }), /system zone.*NaN/],
    ["capabilities that are no object", claiming(true), /must be an object/],
    ["a claim that is no boolean", claiming({ zoneList: "yes" }), /must be a boolean/],
    ["a version that is no text", claiming({ dataVersion: 2026 }), /dataVersion/],
    ["a false claim of named zones", claiming({ namedZones: true }, { ...bare, ...constant(0) }), /ever changes/],
    ["a false claim of a system zone", claiming({ systemZone: true }), /systemZone/],
    ["another machine's zone", claiming({ systemZone: true }, {}, { system: () => constant(4321) }), /where Date has/],
    ["a false claim of a list", claiming({ zoneList: true }), /zoneList/],
    [
      "a false claim of transitions",
      claiming({ transitions: true }, { transitionBefore: undefined }),
      /no transitionB/,
    ],
    ["a claim without a zone", claiming({ transitions: true }, constant(NaN)), /no sound zone/],
    [
      "a false claim of abbreviations",
      claiming({ abbreviations: true }, { abbreviationAt() {} }),
      /has an abbreviation/,
    ],
  ])("%s", (_fault, provider, message) => {
    const { ok, failures } = checkZoneProvider(provider, { zones: ["Test/Zone"] });
    expect(failures.join(" ")).toMatch(message);
    expect(ok).toBe(false);
    for (const failure of failures) expect(failure).toMatch(/^The .*\.$/);
  });

  test("offsets of the wrong sign, claimed or not", () => {
    expect(checkZoneProvider(tzProvider((seconds) => -seconds, {})).failures[0]).toMatch(/must count east/);
  });

  test("named zones with wrong offsets", () => {
    expect(checkZoneProvider(tzProvider(() => 0)).failures[0]).toMatch(/not those of the tz database/);
  });

  test("having nothing to check", () => {
    expect(checkZoneProvider(providerWith()).failures).toEqual([expect.stringMatching(/name its own/)]);
    expect(checkZoneProvider(providerWith(), { zones: "Test/Zone" }).failures[0]).toMatch(/list of names/);
  });
});

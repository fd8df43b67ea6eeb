import fc from "fast-check";
import { remembered } from "../../../providers/host/offset-memory";
import { tzdb } from "../../../providers/tzdb";

const WINDOW_MS = 2 ** 28;
const PAGE_MS = 256 * WINDOW_MS;

function counted(lookUp) {
  const calls = { count: 0 };
  return { calls, offsetAt: remembered((epochMs) => (calls.count++, lookUp(epochMs))) };
}

test("it gives the answers of its source, in any order and however often", () => {
  const zones = ["Europe/London", "Africa/Casablanca", "Pacific/Apia", "Africa/Monrovia"].map((name) => {
    const rules = tzdb.find(name);
    return { rules, offsetAt: remembered((epochMs) => rules.offsetSecondsAt(epochMs)) };
  });
  const instants = fc.oneof(fc.integer({ min: -3e9, max: 3e9 }), fc.integer({ min: -8.63e12, max: 8.63e12 }));
  const property = fc.property(fc.constantFrom(...zones), instants, ({ rules, offsetAt }, seconds) => {
    const changeMs = rules.transitionAfter(seconds * 1000) ?? seconds * 1000;
    const asked = [0, -1, WINDOW_MS, -WINDOW_MS, 1].map((shiftMs) => changeMs + shiftMs);
    const thrice = [...asked, ...asked, ...asked];
    expect(thrice.map(offsetAt)).toEqual(thrice.map((epochMs) => rules.offsetSecondsAt(epochMs)));
  });
  fc.assert(property, { seed: 15, numRuns: 400 });
});

test("a zone may have more offsets than a page has codes", () => {
  const stepAt = (epochMs) => Math.floor(epochMs / (4 * WINDOW_MS));
  const offsetAt = remembered(stepAt);
  const instants = Array.from({ length: 480 }, (_, index) => (index % 160) * WINDOW_MS + 5000);
  expect(instants.map(offsetAt)).toEqual(instants.map(stepAt));
});

test("50 zones over 50 years are all kept", () => {
  const zones = Array.from({ length: 50 }, (_, index) => counted(() => index));
  const askAll = () => {
    for (const { offsetAt } of zones) for (let epochMs = 0; epochMs < 1.58e12; epochMs += WINDOW_MS) offsetAt(epochMs);
    return zones.map(({ calls }) => calls.count);
  };
  askAll();
  expect(askAll()).toEqual(askAll());
});

test("when full it forgets its oldest part alone", () => {
  const { calls, offsetAt } = counted(() => 60);
  const callsFor = (page) => {
    const before = calls.count;
    offsetAt(page * PAGE_MS);
    return calls.count - before;
  };
  for (let page = 0; page < 25_000; page++) [page, page].forEach(callsFor);
  expect([0, 11_000, 24_999].map(callsFor)).toEqual([1, 0, 0]);
});

import { createContext, Duration, FixedOffsetZoneProvider, IntlLocaleProvider, Settings } from "../../src";
import { createWeakTable } from "../../src/collections/weak-table";
import { withContext } from "../../src/scope";

class Worded extends IntlLocaleProvider {
  word = "old";
  asked = 0;
  listFormatter() {
    const { word } = this;
    this.asked++;
    return { format: () => word };
  }
}
const wordIn = ({ Duration }) => Duration.fromObject({ days: 1 }).toHuman();

afterEach(() => (Settings.localeProvider = null));

test("a new context or scope starts with what its provider has already given", () => {
  const localeProvider = new Worded();
  wordIn(createContext({ localeProvider }));
  wordIn(createContext({ localeProvider }));
  const scoped = () => wordIn({ Duration });
  withContext({ localeProvider }, () => [scoped(), withContext({ localeProvider }, scoped)]);
  expect(localeProvider.asked).toBe(1);
});

test.each([
  ["the global resetCaches", () => Settings.resetCaches()],
  ["the context's resetCaches", (tenant) => tenant.Settings.resetCaches()],
  ["resetCaches in the context's scope", (tenant) => withContext(tenant, () => Settings.resetCaches())],
  ["setting the providers again", (tenant, providers) => Object.assign(tenant.Settings, providers)],
])("%s makes a context ask its providers again", (_, reset) => {
  const table = { "Acme/HQ": 60 };
  const zoneProvider = { name: "table", find: (name) => new FixedOffsetZoneProvider(table).find(name) };
  const providers = { zoneProvider, localeProvider: new Worded() };
  const tenant = createContext({ ...providers, defaultZone: "Acme/HQ" });
  const read = () => [tenant.DateTime.now().offset, wordIn(tenant)];
  const before = tenant.DateTime.now();
  read();
  [table["Acme/HQ"], providers.localeProvider.word] = [120, "new"];
  expect(read()).toEqual([60, "old"]);
  reset(tenant, providers);
  expect([...read(), before.plus({ days: 1 }).offset]).toEqual([120, "new", 60]);
});

test("a provider that is set globally is asked afresh", () => {
  const localeProvider = new Worded();
  wordIn(createContext({ localeProvider }));
  localeProvider.word = "new";
  Settings.localeProvider = localeProvider;
  expect(wordIn({ Duration })).toBe("new");
});

test("without WeakMap, a table keeps the latest keys and changes none", () => {
  const { WeakMap } = globalThis;
  globalThis.WeakMap = undefined;
  const table = createWeakTable();
  globalThis.WeakMap = WeakMap;
  const keys = Array.from({ length: 20 }, () => Object.freeze({}));
  keys.forEach((key, index) => table.set(key, index));
  table.set(keys[19], "again");
  expect([keys[0], keys[18], keys[19]].map((key) => table.get(key))).toEqual([undefined, 18, "again"]);
});

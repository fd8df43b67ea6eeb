import { DateTime as Luxon } from "luxon";
import { createContext, DateTime, FallbackLocaleProvider, Info, IntlLocaleProvider } from "../../src/index";

test("one holder of a value cannot change another's locale", () => {
  const weekSettings = { firstDay: 3, minimalDays: 2, weekend: [5] };
  const { DateTime, Settings } = createContext({ defaultWeekSettings: weekSettings, defaultLocale: "de" });
  const [mine, yours] = [DateTime.utc(2024, 3, 8), DateTime.utc(2024, 3, 8)];
  for (const key of ["locale", "numberingSystem", "outputCalendar", "weekSettings", "sealed", "other"]) {
    expect(Reflect.defineProperty(mine.loc, key, { value: "changed" })).toBe(false);
  }
  mine.loc.weekSettings.firstDay = 1;
  mine.loc.weekSettings.weekend.pop();
  expect([yours.isWeekend, yours.localWeekday]).toEqual([true, 3]);
  expect([yours.loc.weekSettings, Settings.defaultWeekSettings]).toEqual([weekSettings, weekSettings]);
});

test("what Info gives is the caller's to change", () => {
  Info.features().relative = false;
  Info.getWeekendWeekdays({ locale: "de" }).pop();
  Info.months("long", { locale: "de" }).reverse();
  expect(Reflect.set(Info.features().localeProvider.capabilities, "languages", false)).toBe(false);
  expect(Info.features().relative).toBe(true);
  expect(Info.getWeekendWeekdays({ locale: "de" })).toEqual([6, 7]);
  expect(Info.months("long", { locale: "de" })[0]).toBe("Januar");
});

test("a new context starts with its provider's names, until the provider's revision grows", () => {
  const localeProvider = Object.assign(new FallbackLocaleProvider(), { revision: 0 });
  const spy = jest.spyOn(localeProvider, "dateFormatter");
  const first = createContext({ localeProvider }).DateTime.utc(2024, 3);
  expect([first.monthLong, createContext({ localeProvider }).DateTime.utc(2024, 4).monthLong]).toEqual([
    "March",
    "April",
  ]);
  expect(spy).toHaveBeenCalledTimes(1);
  spy.mockImplementation((_, options) => new IntlLocaleProvider().dateFormatter("de", options));
  localeProvider.revision++;
  expect(first.monthLong).toBe("März");
});

test("week rules that may change are asked for on every use", () => {
  let firstDay = 1;
  const weekRules = () => ({ firstDay: firstDay++, minimalDays: 1, weekend: [] });
  const { Info } = createContext({
    localeProvider: Object.assign(new FallbackLocaleProvider(), { weekRules, revision: 0 }),
  });
  expect([Info.getStartOfWeek(), Info.getStartOfWeek()]).toEqual([1, 2]);
});

test("a frozen provider works", () => {
  const { Info } = createContext({ localeProvider: Object.freeze(new IntlLocaleProvider()) });
  expect(Info.months("long", { locale: "de" })[2]).toBe("März");
});

test("many settings of one tag, and many options, are kept apart", () => {
  const texts = (Class) =>
    Intl.supportedValuesOf("numberingSystem")
      .slice(0, 20)
      .flatMap((numberingSystem) => {
        const date = Class.utc(2004, 3, 5, { locale: "de", numberingSystem });
        return [date.toFormat("yyyy-MM-dd HH:m"), date.toLocaleString({ day: "2-digit" })];
      });
  expect([texts(DateTime), texts(DateTime)]).toEqual([texts(Luxon), texts(Luxon)]);
  const options = ["long", "short", "narrow", "numeric", "2-digit"].flatMap((month) =>
    [undefined, "numeric", "2-digit"].map((day) => ({ month, day })),
  );
  const print = (Class) =>
    [...options, ...options].map((each) => Class.utc(2004, 3, 5, { locale: "de" }).toLocaleString(each));
  expect(print(DateTime)).toEqual(print(Luxon));
});

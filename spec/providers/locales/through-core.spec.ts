import { createContext, FallbackLocaleProvider, IntlLocaleProvider } from "../../../src";
import { testThroughCore, textsIn } from "./through-core";

// The sweep has every pack.
describe.each(["en-001", "fi", "ja", "lv", "pa-Arab", "th"])("%s through the core", testThroughCore);

(process.versions.cldr.startsWith("48") ? test : test.skip)("the fallback prints what the Intl provider prints", () => {
  // Weeks aside: the fallback has those of ISO 8601.
  const weekSettings = { firstDay: 1, minimalDays: 4, weekend: [6, 7] };
  const [ours, theirs] = [new FallbackLocaleProvider(), new IntlLocaleProvider()].map((localeProvider) => {
    const context = createContext({ localeProvider });
    context.Settings.defaultWeekSettings = weekSettings;
    return textsIn(context, "en-US");
  });
  expect(ours).toEqual(theirs);
});

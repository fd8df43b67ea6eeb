import { FallbackLocaleProvider } from "../../../providers/fallback/fallback-locale-provider";
import { checkLocaleProvider } from "../../../providers/testing";

const english = new FallbackLocaleProvider();
const METHODS = ["resolve", "dateFormatter", "numberFormatter", "relativeFormatter", "listFormatter", "weekRules"];
const DATE_METHODS = ["format", "formatToParts", "formatRange", "resolvedOptions"];

const bind = (owner, keys) => Object.fromEntries(keys.map((key) => [key, owner[key].bind(owner)]));
const providerWith = (members) => ({ name: "test", ...bind(english, METHODS), ...members });

/** `change` gets the sound formatter and returns the methods that replace its own. */
function datesWith(change) {
  return providerWith({
    dateFormatter(tag, options) {
      const sound = english.dateFormatter(tag, options);
      return { ...bind(sound, DATE_METHODS), ...change(sound, options) };
    },
  });
}

const instantsWith = (change) =>
  datesWith((sound) => ({
    format: (at) => sound.format(change(at)),
    formatToParts: (at) => sound.formatToParts(change(at)),
  }));

const partsWith = (change) =>
  datesWith((sound) => {
    const formatToParts = (at) => sound.formatToParts(at).flatMap((part) => change(part, at) ?? part);
    return { formatToParts, format: (at) => formatToParts(at).reduce((text, part) => text + part.value, "") };
  });

const retyping = (type, value) => partsWith((part) => (part.type === type ? { type, value } : part));
const printing = (method, format) => providerWith({ [method]: () => ({ format }) });
const claiming = (claim, members = {}) => providerWith({ capabilities: { [claim]: true }, ...members });
const pretendsGerman = { resolve: (tag) => (tag === "de" ? tag : english.resolve(tag)) };

describe("checkLocaleProvider passes", () => {
  test("a provider without claims", () => {
    expect(checkLocaleProvider(providerWith({}))).toEqual({ ok: true, failures: [] });
  });

  test("a provider that refuses malformed tags as Intl does", () => {
    const resolve = (tag) => english.resolve(tag && Intl.getCanonicalLocales(tag)[0]);
    expect(checkLocaleProvider(providerWith({ resolve }), { locales: ["en-US"] }).failures).toEqual([]);
  });
});

describe("checkLocaleProvider catches", () => {
  let calls = 0;
  const table = { "en-US": "en-US" };
  const refuseUnknown = (tag) => (tag.startsWith("en") ? english.weekRules(tag) : null.rules);
  const relative = english.relativeFormatter("en", { style: "long", numeric: "always" });

  test.each([
    ["no provider", null, /must be an object/],
    ["a missing operation", providerWith({ weekRules: undefined }), /weekRules must be a function/],
    ["no default locale", providerWith({ resolve: () => undefined }), /resolve\(\) must return a tag/],
    ["knowing every language", providerWith({ resolve: () => "en-US" }), /unknown locale.*must return undefined/],
    ["a plain object as a table", providerWith({ resolve: (tag = "en-US") => table[tag] }), /__proto__/],
    ["a crash on a malformed tag", providerWith({ resolve: (tag = "en-US") => table[tag]?.trim() }), /TypeError/],
    ["a resolve that wavers", providerWith({ resolve: () => `en-x-${calls++}` }), /different answers/],
    ["a crash on an unknown tag", providerWith({ weekRules: refuseUnknown }), /unknown locale.*threw/],
    ["no formatter", providerWith({ dateFormatter() {} }), /threw TypeError/],
    ["no text", datesWith(() => ({ format: () => 5 })), /must return text/],
    ["no parts", datesWith(() => ({ formatToParts: () => ["March"] })), /list of types and values/],
    [
      "parts that disagree with the text",
      datesWith((sound) => ({ format: (at) => sound.format(at) + "!" })),
      /but the parts/,
    ],
    ["a missing part", partsWith((part) => (part.type === "month" ? [] : part)), /have no month/],
    [
      "text that changes",
      instantsWith((at) => ({ ...at, epochMs: at.epochMs + (calls++ >> 1) * 1000 })),
      /and then as/,
    ],
    ["ignoring the offset", instantsWith((at) => ({ ...at, offsetSeconds: 0 })), /with offsetSeconds 19800/],
    ["the wrong sign", instantsWith((at) => ({ ...at, offsetSeconds: -at.offsetSeconds })), /with offsetSeconds/],
    [
      "dropping an offset's seconds",
      instantsWith((at) => ({ ...at, offsetSeconds: Math.round(at.offsetSeconds / 60) * 60 })),
      /with offsetSeconds -17762/,
    ],
    ["the machine's zone", instantsWith((at) => ({ ...at, epochMs: at.epochMs + 3_600_000 })), /the hour is 21/],
    ["ignoring the instant", instantsWith(() => ({ epochMs: 0, offsetSeconds: 0 })), /different times/],
    [
      "taking the offset from the zone's name",
      instantsWith((at) => (at.zoneName ? { ...at, offsetSeconds: -18_000 } : at)),
      /follows zoneName/,
    ],
    ["ignoring the label", instantsWith((at) => ({ ...at, label: undefined })), /the label/],
    ["an untrue zone name", instantsWith((at) => (at.zoneName ? { ...at, label: "EST" } : at)), /"EST" is printed/],
    ["months with one name", retyping("month", "Smarch"), /different months/],
    ["weekdays with one name", retyping("weekday", "Someday"), /different weekdays/],
    ["no afternoon", retyping("dayPeriod", "AM"), /halves of the day/],
    [
      "a range without its end",
      datesWith((sound) => ({ formatRange: (start) => sound.format(start) })),
      /different ranges/,
    ],
    [
      "a range in UTC",
      datesWith((sound) => ({
        formatRange: (...ends) => sound.formatRange(...ends.map((at) => ({ ...at, offsetSeconds: 0 }))),
      })),
      /formatRange does not follow/,
    ],
    ["empty resolved options", datesWith(() => ({ resolvedOptions: () => ({}) })), /must give a locale/],
    [
      "a wrong hour12",
      datesWith((sound) => ({ resolvedOptions: () => ({ ...sound.resolvedOptions(), hour12: true }) })),
      /hour12 as true/,
    ],
    [
      "numbers without padding or units",
      printing("numberFormatter", String),
      /007 came out as "7".*different durations/,
    ],
    [
      "no past",
      printing("relativeFormatter", (count, unit) => relative.format(Math.abs(count), unit)),
      /relative times/,
    ],
    ["-0 in the future", printing("relativeFormatter", (count, unit) => relative.format(count + 0, unit)), /in 0 days/],
    ["one relative unit", printing("relativeFormatter", (count) => relative.format(count, "day")), /units of relative/],
    ["a list that drops items", printing("listFormatter", (items) => items.slice(0, 2).join()), /the list/],
    [
      "items read as a template",
      printing("listFormatter", (items) => items.reduce((a, b) => "{0}, {1}".replace("{0}", a).replace("{1}", b))),
      /the list/,
    ],
    ["Sunday as 0", providerWith({ weekRules: () => ({ firstDay: 0, minimalDays: 1, weekend: [6] }) }), /from 1 to 7/],
    ["a claim of languages with English alone", claiming("languages"), /no common language but English/],
    ["a false claim of languages", claiming("languages", pretendsGerman), /"de" gives the English/],
    ["a false claim of relative time", claiming("relativeTime", pretendsGerman), /English "in 5 days"/],
    ["a false claim of units", claiming("units", pretendsGerman), /English "5 days"/],
    ["a false claim of digits", claiming("numberingSystems"), /prints 2024 as/],
    ["a false claim of calendars", claiming("calendars"), /Hebrew year/],
    ["a false claim of zone names", claiming("zoneNames"), /long names of New York/],
    ["a false claim of week rules", claiming("weekRules", { weekRules: () => english.weekRules("en") }), /weekend of/],
  ])("%s", (_fault, provider, message) => {
    const { ok, failures } = checkLocaleProvider(provider);
    expect(failures.join(" ")).toMatch(message);
    expect(ok).toBe(false);
    for (const failure of failures) expect(failure).toMatch(/^The .*\.$/);
  });

  test("a locale that was asked for and is unknown", () => {
    expect(checkLocaleProvider(english, { locales: ["de"] }).failures).toEqual([
      'The locale "de": the provider does not know it, as resolve returned undefined.',
    ]);
  });
});

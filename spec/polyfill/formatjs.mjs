// Daymark on the FormatJS polyfills, passed as `intl`. Expected text comes from Luxon on the native Intl.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { DateTimeFormat } from "@formatjs/intl-datetimeformat";
import ListFormat from "@formatjs/intl-listformat";
import { Locale } from "@formatjs/intl-locale";
import { NumberFormat } from "@formatjs/intl-numberformat";
import RelativeTimeFormat from "@formatjs/intl-relativetimeformat";
import * as luxon from "luxon";
import { createContext, IntlLocaleProvider, IntlZoneProvider } from "../../dist/index.mjs";
import { checkLocaleProvider, checkZoneProvider } from "../../dist/testing.mjs";

const LOCALES = ["en", "de", "es"];
const ZONES = ["America/New_York", "Europe/Berlin", "Asia/Kathmandu", "Australia/Lord_Howe"];
const intl = { DateTimeFormat, ListFormat, Locale, NumberFormat, RelativeTimeFormat };

// Each data file registers itself with whatever is called Intl, so it runs where that is the polyfill.
function loadData(file) {
  runInNewContext(readFileSync(new URL(`node_modules/@formatjs/${file}`, import.meta.url), "utf8"), { Intl: intl });
}
loadData("intl-datetimeformat/add-all-tz.js");
for (const name of ["datetimeformat", "listformat", "numberformat", "relativetimeformat"]) {
  for (const locale of LOCALES) loadData(`intl-${name}/locale-data/${locale}.js`);
}

const zoneProvider = new IntlZoneProvider({ intl });
const localeProvider = new IntlLocaleProvider({ intl });
const daymark = createContext({ zoneProvider, localeProvider });

function assertAsLuxon(compute) {
  const plain = (value) => String(value).replace(/\s/g, " ");
  assert.equal(plain(compute(daymark)), plain(compute(luxon)));
}

test("the providers use the polyfill, and the global Intl stays native", () => {
  for (const name of Object.keys(intl)) assert.match(String(Intl[name]), /native code/);
  assert.equal(localeProvider.resolve("ja"), undefined);
  assert.equal(new IntlLocaleProvider().resolve("ja"), "ja");
});

test("a polyfill with only a few languages counts as Intl", () => {
  assert.equal(daymark.Info.features().intl, true);
});

test("the zone provider passes the kit", () => {
  assert.deepEqual(checkZoneProvider(zoneProvider, { zones: ZONES }).failures, []);
});

test("the locale provider passes the kit", () => {
  assert.deepEqual(checkLocaleProvider(localeProvider, { locales: LOCALES }).failures, []);
});

test("offsets and arithmetic are Luxon's", () => {
  for (const zone of ZONES) {
    for (let epochMs = Date.UTC(1985, 0); epochMs < Date.UTC(2026, 0); epochMs += 5_000_000_123) {
      assertAsLuxon(({ DateTime }) => DateTime.fromMillis(epochMs, { zone }).plus({ months: 5 }).toISO());
    }
  }
});

test("localized text is Luxon's", () => {
  for (const locale of LOCALES) {
    const at = ({ DateTime }) => DateTime.fromISO("2024-03-05T14:07", { zone: "Europe/Berlin", locale });
    assertAsLuxon((library) => at(library).toLocaleString(library.DateTime.DATE_HUGE));
    assertAsLuxon((library) => at(library).toLocaleString(library.DateTime.TIME_SIMPLE));
    assertAsLuxon((library) => at(library).toFormat("EEEE d MMMM yyyy, ZZZZZ"));
    assertAsLuxon((library) => at(library).toRelative({ base: at(library).plus({ days: 3 }) }));
    assertAsLuxon((library) => at(library).startOf("week", { useLocaleWeeks: true }).toISODate());
    assertAsLuxon(({ Duration }) => Duration.fromObject({ hours: 2, minutes: 15 }, { locale }).toHuman());
  }
  assertAsLuxon(({ DateTime }) => DateTime.fromFormat("5 März 2024", "d MMMM yyyy", { locale: "de" }).toISODate());
});

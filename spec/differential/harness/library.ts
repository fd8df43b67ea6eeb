import * as Luxon from "luxon";
import { inspect, isDeepStrictEqual } from "node:util";
import { MATRICES } from "../inputs/durations";
import { literal } from "./code";
import { rememberZoneNames } from "./luxon-memory";
import { snapshot } from "./snapshot";
import { Daymark } from "./subject";
import { userZones } from "./user-zones";

const CLASSES = "DateTime Duration Interval Info Settings Zone IANAZone FixedOffsetZone SystemZone InvalidZone".split(
  " ",
);

/** The settings of a case that gives none. */
export const BASE_SETTINGS = {
  now: Date.UTC(2024, 4, 15, 13, 25, 35, 456),
  defaultZone: "system",
  defaultLocale: null,
  defaultNumberingSystem: null,
  defaultOutputCalendar: null,
  defaultWeekSettings: null,
  twoDigitCutoffYear: 60,
  throwOnInvalid: false,
};

// Both libraries at once, as a case may hand real Luxon values to Daymark.
function configure(settings) {
  const { now, ...rest } = { ...BASE_SETTINGS, ...settings };
  for (const { Settings } of [Luxon, Daymark]) {
    for (const key in rest) if (Settings[key] !== rest[key] || key === "defaultZone") Settings[key] = rest[key];
    Settings.now = () => now;
  }
}

// Compiling costs more than most cases do, and each case runs at least twice.
const recentlyCompiled = new Map<string, (scope: object) => unknown>();

function compile(source: string, scope: object) {
  if (!recentlyCompiled.has(source)) {
    if (recentlyCompiled.size >= 50) recentlyCompiled.clear();
    const names = Object.keys(scope).filter((name) => source.includes(name));
    recentlyCompiled.set(
      source,
      new Function("scope", `"use strict"; const {${names}} = scope; return (${source});`) as any,
    );
  }
  return recentlyCompiled.get(source);
}

/** One of the two libraries, able to run a case's source with its own classes in scope. */
class Library {
  private readonly scope;

  constructor(api) {
    const classes = Object.fromEntries(CLASSES.map((name) => [name, api[name]]));
    this.scope = {
      ...classes,
      ...userZones(api),
      ...MATRICES,
      VERSION: api.VERSION,
      Luxon,
      inspect,
      isDeepStrictEqual,
    };
  }

  /** The live value of an expression. */
  evaluate(code, settings, read = (value) => value) {
    const compiled = compile(literal(code), this.scope);
    configure(settings);
    // Luxon remembers each zone's offset at the first `now` it saw, which would tie a case to the ones before it.
    Luxon.DateTime["resetCache"]();
    try {
      return read(compiled(this.scope));
    } finally {
      configure({});
    }
  }

  /** The snapshot of an expression's value, or of what it throws. */
  outcome(code, settings) {
    try {
      return this.evaluate(code, settings, snapshot);
    } catch (error) {
      if (error instanceof SyntaxError && !/regular expression/.test(error.message)) throw error;
      return { is: "thrown", error: error.constructor.name, message: error.message };
    }
  }
}

rememberZoneNames();

export const luxon = new Library(Luxon);
export const daymark = new Library(Daymark);

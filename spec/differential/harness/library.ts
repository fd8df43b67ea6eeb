import * as Luxon from "luxon";
import { inspect, isDeepStrictEqual } from "node:util";
import * as Daymark from "../../../src";
import { MATRICES } from "../inputs/durations";
import { literal } from "./code";
import { snapshot } from "./snapshot";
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
  for (const { Settings } of [Luxon, Daymark]) Object.assign(Settings, rest, { now: () => now });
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
    const compiled = new Function(...Object.keys(this.scope), `"use strict"; return (${literal(code)});`);
    configure(settings);
    // Luxon remembers each zone's offset at the first `now` it saw, which would tie a case to the ones before it.
    Luxon.DateTime["resetCache"]();
    try {
      return read(compiled(...Object.values(this.scope)));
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

export const luxon = new Library(Luxon);
export const daymark = new Library(Daymark);

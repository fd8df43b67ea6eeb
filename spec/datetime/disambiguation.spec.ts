import { createContext, InvalidArgumentError, InvalidDateTimeError } from "../../src/index";
import { Temporal } from "../correctness/temporal";

const { DateTime, Interval } = createContext({ defaultLocale: "en-US", now: () => 0 });
const NEW_YORK = "America/New_York";

const WALL_TIMES = [
  [NEW_YORK, "2024-03-10T01:59:59", "unique"],
  [NEW_YORK, "2024-03-10T02:00:00", "gap"],
  [NEW_YORK, "2024-03-10T02:59:59", "gap"],
  [NEW_YORK, "2024-03-10T03:00:00", "unique"],
  [NEW_YORK, "2024-11-03T00:59:59", "unique"],
  [NEW_YORK, "2024-11-03T01:00:00", "fold"],
  [NEW_YORK, "2024-11-03T01:59:59", "fold"],
  [NEW_YORK, "2024-11-03T02:00:00", "unique"],
  [NEW_YORK, "1883-11-18T12:02:00", "fold"],
  ["Europe/Berlin", "2024-10-27T02:30:00", "fold"],
  ["Australia/Lord_Howe", "2024-10-06T02:15:00", "gap"],
  ["Australia/Lord_Howe", "2024-04-07T01:45:00", "fold"],
  ["Antarctica/Troll", "2024-03-31T02:30:00", "gap"],
  ["America/Sao_Paulo", "2018-11-04T00:00:00", "gap"],
  ["America/Havana", "2023-11-05T00:30:00", "fold"],
  ["Pacific/Apia", "2011-12-30T12:00:00", "gap"],
  ["Pacific/Kwajalein", "1969-09-30T12:00:00", "fold"],
];

const fieldsOf = ({ year, month, day, hour, minute, second }) => ({ year, month, day, hour, minute, second });
const asUtc = (wall) => DateTime.fromISO(wall, { zone: "utc" });

/** Every way from a wall time to an instant. */
const ROUTES = {
  local: (wall, options) => DateTime.local(...Object.values(fieldsOf(asUtc(wall))), options),
  fromObject: (wall, options) => DateTime.fromObject(fieldsOf(asUtc(wall)), options),
  "fromObject with a week date": (wall, options) => {
    const { weekYear, weekNumber, weekday, hour, minute, second } = asUtc(wall);
    return DateTime.fromObject({ weekYear, weekNumber, weekday, hour, minute, second }, options);
  },
  fromISO: (wall, options) => DateTime.fromISO(wall, options),
  "fromISO with the zone in the text": (wall, { zone, ...rest }) => DateTime.fromISO(`${wall}[${zone}]`, rest),
  fromSQL: (wall, options) => DateTime.fromSQL(wall.replace("T", " "), options),
  fromFormat: (wall, options) => DateTime.fromFormat(wall, "yyyy-MM-dd'T'HH:mm:ss", options),
  fromFormatParser: (wall, options) =>
    DateTime.fromFormatParser(wall, DateTime.buildFormatParser("yyyy-MM-dd'T'HH:mm:ss"), options),
  fromText: (wall, options) => DateTime.fromText(asUtc(wall).toFormat("MMMM do, yyyy 'at' h:mm:ss a"), options),
  fromTemporal: (wall, options) => DateTime.fromTemporal(Temporal.PlainDateTime.from(wall), options),
  "set from January": (wall, { zone, ...rest }) => DateTime.local(2020, 1, { zone }).set(fieldsOf(asUtc(wall)), rest),
  "set from July": (wall, { zone, ...rest }) => DateTime.local(2020, 7, { zone }).set(fieldsOf(asUtc(wall)), rest),
  keepLocalTime: (wall, { zone, ...rest }) => asUtc(wall).setZone(zone, { keepLocalTime: true, ...rest }),
  keepCalendarTime: (wall, { zone, ...rest }) => asUtc(wall).setZone(zone, { keepCalendarTime: true, ...rest }),
};

describe.each(Object.entries(ROUTES))("%s", (_name, route) => {
  test.each(["compatible", "earlier", "later"])("%s has Temporal's meaning", (disambiguation) => {
    for (const [zone, wall] of WALL_TIMES) {
      const expected = Temporal.PlainDateTime.from(wall).toZonedDateTime(zone, { disambiguation });
      expect([zone, wall, +route(wall, { zone, disambiguation })]).toEqual([zone, wall, expected.epochMilliseconds]);
    }
  });

  test("reject refuses gaps and folds, and says which", () => {
    for (const [zone, wall, kind] of WALL_TIMES) {
      const value = route(wall, { zone, disambiguation: "reject" });
      if (kind === "unique") {
        expect(+value).toBe(Temporal.PlainDateTime.from(wall).toZonedDateTime(zone).epochMilliseconds);
      } else {
        expect(value.invalidReason).toBe(kind === "gap" ? "skipped time" : "repeated time");
        expect(value.invalidExplanation).toContain(`${wall} is in a ${kind} of ${zone}`);
      }
    }
  });

  test("an unknown policy is an error, even where the time is unique", () => {
    expect(() => route("2024-06-01T12:00:00", { zone: NEW_YORK, disambiguation: "latest" })).toThrow(
      InvalidArgumentError,
    );
  });
});

test("a rejection gives the bounds of the gap or fold", () => {
  const reject = (wall) => DateTime.fromISO(wall, { zone: NEW_YORK, disambiguation: "reject" }).invalidExplanation;
  expect(reject("2024-03-10T02:30")).toMatch(/2024-03-10T02:00:00 to 2024-03-10T03:00:00/);
  expect(reject("2024-11-03T01:30")).toMatch(/2024-11-03T02:00:00 to 2024-11-03T01:00:00/);
});

test("a rejection throws under throwOnInvalid", () => {
  const strict = createContext({ throwOnInvalid: true, defaultZone: NEW_YORK });
  expect(() => strict.DateTime.local(2024, 3, 10, 2, 30, { disambiguation: "reject" })).toThrow(InvalidDateTimeError);
});

test("a written offset settles a fold, whatever the policy", () => {
  for (const disambiguation of ["earlier", "later", "reject"]) {
    for (const text of ["2024-11-03T01:30-05:00", "2024-11-03T01:30-04:00[America/New_York]"]) {
      expect(+DateTime.fromISO(text, { zone: NEW_YORK, disambiguation })).toBe(Date.parse(text.slice(0, 22)));
    }
  }
});

test("keepLocalTime within one zone moves between the sides of a fold", () => {
  const first = DateTime.fromISO("2024-11-03T01:30-04:00", { zone: NEW_YORK });
  const second = first.setZone(NEW_YORK, { keepLocalTime: true, disambiguation: "later" });
  expect(second.toISO()).toBe("2024-11-03T01:30:00.000-05:00");
  expect(+second.setZone(NEW_YORK, { keepLocalTime: true })).toBe(+second);
  expect(+second.setZone(NEW_YORK, { keepLocalTime: true, disambiguation: "earlier" })).toBe(+first);
});

test("Interval.fromISO applies the policy to both ends", () => {
  const read = (disambiguation) =>
    Interval.fromISO("2024-11-03T01:10/2024-11-03T01:50", { zone: NEW_YORK, disambiguation });
  expect([read("later").start.offset, read("later").end.offset]).toEqual([-300, -300]);
  expect(read("reject").isValid).toBe(false);
});

describe("without a policy", () => {
  const offsetAt = (now, options?) =>
    createContext({ now: () => Date.parse(now) }).DateTime.local(2024, 11, 3, 1, 30, { zone: NEW_YORK, ...options })
      .offset;

  test.each([
    ["2024-01-15T00:00Z", -240],
    ["2024-07-15T00:00Z", -240],
    ["2024-11-03T05:59:59.999Z", -240],
    ["2024-11-03T06:00Z", -300],
    ["2024-11-03T06:59:59.999Z", -300],
    ["2024-11-03T07:00Z", -240],
    ["2023-11-05T06:10Z", -240],
  ])("at %s a repeated time has the offset %d", (now, offset) => expect(offsetAt(now)).toBe(offset));

  test("an explicit policy never looks at the clock", () => {
    expect(offsetAt("2024-11-03T06:10Z", { disambiguation: "compatible" })).toBe(-240);
  });

  test("a skipped time moves forward", () => {
    expect(DateTime.local(2024, 3, 10, 2, 30, { zone: NEW_YORK }).toISO()).toBe("2024-03-10T03:30:00.000-04:00");
  });

  test("set and arithmetic keep the value's offset where it is valid", () => {
    const second = DateTime.fromISO("2024-11-03T01:30-05:00", { zone: NEW_YORK });
    expect(second.set({ minute: 10 }).offset).toBe(-300);
    expect(second.plus({ days: 1 }).minus({ days: 1 }).offset).toBe(-300);
  });
});

import * as luxon from "luxon";
import { createContext, DateTime, InvalidArgumentError, InvalidUnitError, Settings, Zone } from "../../src";
import { PlainDate, PlainTime } from "../../src/plain";
import { WorkCalendar } from "../../src/work";
import { Temporal } from "../correctness/temporal";

const weekend = [6, 7];
const hours = [["09:00", "17:00"]];
const zone = "Europe/Berlin";
const day = (text) => PlainDate.fromISO(text);
const at = (text, inZone = zone) => DateTime.fromISO(text, { zone: inZone });
const shown = (value) => value.toISO({ precision: "minute" });
const office = new WorkCalendar({ weekend, hours, zone, holidays: ["2024-12-25", "2024-12-26"] });

describe("workdays", () => {
  test("a count of zero gives the date back, and a fraction is dropped", () => {
    const results = [0, -0.9, 1.9, -1].map((count) => office.plusWorkdays(day("2024-12-25"), count).toISO());
    expect(results).toEqual(["2024-12-25", "2024-12-25", "2024-12-27", "2024-12-24"]);
  });

  test("the weekend is by default that of the locale, when the calendar is made", () => {
    const week = (calendar) => [6, 7, 8].map((number) => calendar.isWorkday(day(`2024-12-0${number}`)));
    expect(week(new WorkCalendar({ locale: "he-IL" }))).toEqual([false, false, true]);
    Settings.defaultLocale = "en-IN";
    const indian = new WorkCalendar();
    Settings.defaultLocale = null;
    expect(week(indian)).toEqual([true, true, false]);
  });

  test("a DateTime is read in the calendar's zone, or else in its own, and keeps its own", () => {
    const friday = at("2024-03-08T20:00", "America/New_York");
    const anywhere = new WorkCalendar({ weekend });
    expect([office.isWorkday(friday), anywhere.isWorkday(friday)]).toEqual([false, true]);
    expect(shown(office.plusWorkdays(friday, 1))).toBe("2024-03-10T21:00-04:00");
    expect(shown(anywhere.plusWorkdays(friday, 1))).toBe("2024-03-11T20:00-04:00");
    expect(anywhere.workdaysBetween(friday, friday.setZone("Asia/Tokyo"))).toBe(0);
    expect([office, anywhere].map((calendar) => calendar.workdaysBetween(day("2024-03-08"), friday))).toEqual([1, 0]);
  });

  test("a DateTime lands on a workday whatever the clocks skip", () => {
    const anywhere = new WorkCalendar({ weekend });
    expect(shown(anywhere.plusWorkdays(at("2011-12-29T10:00", "Pacific/Apia"), 1))).toBe("2012-01-02T10:00+14:00");
    expect(shown(anywhere.plusWorkdays(at("2012-01-02T10:00", "Pacific/Apia"), -1))).toBe("2011-12-29T10:00-10:00");
    expect(shown(anywhere.plusWorkdays(at("2023-04-27T00:30", "Africa/Cairo"), 1))).toBe("2023-04-28T01:30+03:00");
    const sixDays = new WorkCalendar({ weekend: [7] });
    expect(shown(sixDays.plusWorkdays(at("2024-03-29T23:30", "America/Nuuk"), 1))).toBe("2024-03-30T22:30-02:00");
  });

  test("with a list of holidays, any distance is counted without a walk", () => {
    // 400 years are 20,871 weeks exactly.
    const [from, to] = [day("2000-01-03"), day("+202000-01-03")];
    const count = 500 * 20_871 * 5 - 2;
    expect([office.workdaysBetween(from, to), office.workdaysBetween(to, from)]).toEqual([count, -count]);
    expect([office.plusWorkdays(from, count), office.plusWorkdays(to, -count)]).toEqual([to, from]);
    for (const huge of [1e9, -1e9, Number.MAX_VALUE]) {
      expect([from, at("2024-03-05")].map((start) => office.plusWorkdays(start, huge).isValid)).toEqual([false, false]);
    }
  });

  test("later changes to the options do not reach the calendar, which works frozen", () => {
    const options = { weekend: [6, 7], holidays: ["2024-12-25"], hours: [["09:00", "17:00"]] };
    const calendar = Object.freeze(new WorkCalendar(options));
    options.weekend.push(2);
    options.holidays[0] = "2024-12-24";
    options.hours[0][0] = "16:00";
    expect(calendar.workTimeBetween(at("2024-12-24"), at("2024-12-26")).as("hours")).toBe(8);
  });
});

describe("working time", () => {
  test("work ends at closing time, and going back it starts at opening time", () => {
    expect(shown(office.plusWorkTime(at("2024-12-24T09:00"), { hours: 8 }))).toBe("2024-12-24T17:00+01:00");
    expect(office.plusWorkTime(at("2024-12-24T17:00"), 1).toISO()).toBe("2024-12-27T09:00:00.001+01:00");
    expect(shown(office.plusWorkTime(at("2024-12-28T12:00"), { hours: -8 }))).toBe("2024-12-27T09:00+01:00");
    expect(shown(office.plusWorkTime(at("2024-12-25T03:00"), { hours: 0 }))).toBe("2024-12-25T03:00+01:00");
  });

  test("a night shift belongs to the day on which it starts, and is as long as the night", () => {
    const nights = new WorkCalendar({
      weekend: [],
      holidays: ["2024-12-25"],
      hours: [["22:00", PlainTime.fromISO("06:00")]],
    });
    const night = (text) =>
      nights.workTimeBetween(at(`${text}T12:00`), at(`${text}T12:00`).plus({ days: 1 })).as("hours");
    expect(["2024-12-24", "2024-12-25", "2024-03-30", "2024-10-26"].map(night)).toEqual([8, 0, 7, 9]);
  });

  test.each([
    [undefined, 120],
    [[["00:00", "24:00"]], 120],
    [[["6:00", "6:00"]], 120],
    [[["18:00", "00:00"]], 30],
    [{ 1: hours, 6: hours }, 8],
    [[], 0],
  ])("the hours %j make a week of %i", (given, expected) => {
    const calendar = new WorkCalendar({ weekend, hours: given });
    expect(calendar.workTimeBetween(at("2024-03-04"), at("2024-03-11")).as("hours")).toBe(expected);
  });

  test("days are no measure of it", () => {
    expect(() => office.plusWorkTime(at("2024-03-04"), { days: 2 })).toThrow(InvalidUnitError);
    expect(() => office.plusWorkTime(at("2024-03-04"), { weeks: 1 })).toThrow(/plusWorkdays/);
  });

  test("the end of the range gives an invalid value", () => {
    const calendar = new WorkCalendar({ weekend, hours, holidays: (date) => !date.isValid });
    for (const sign of [1, -1]) {
      const start = DateTime.fromMillis(sign * (8.64e15 - 1e8), { zone: "utc" });
      expect(calendar.plusWorkTime(start, { hours: sign * 100 }).isValid).toBe(false);
      expect(calendar.plusWorkdays(start, sign * 10).isValid).toBe(false);
    }
  });

  test("a zone that fails on the way gives an invalid value", () => {
    class Failing extends Zone {
      name = "Failing";
      isValid = true as const;
      equals = (other) => other === this;
      offset = (epochMs) => (Math.abs(epochMs) > 1e9 ? NaN : 0);
    }
    for (const key of ["name", "isValid"]) Object.defineProperty(Failing.prototype, key, { writable: true });
    const calendar = new WorkCalendar({ weekend, hours, zone: new Failing() });
    const start = at("1970-01-01", "utc");
    expect([1000, -1000].map((count) => calendar.plusWorkTime(start, { hours: count }).isValid)).toEqual([
      false,
      false,
    ]);
    expect(calendar.workTimeBetween(start, at("1971-01-01")).invalidReason).toBe("unsupported zone");
    expect(calendar.plusWorkdays(at("1971-01-01"), 1).isValid).toBe(false);
  });
});

describe("no call hangs", () => {
  const start = at("2024-03-04", "utc");

  test.each([
    ["a weekend of seven days", { weekend: [1, 2, 3, 4, 5, 6, 7, 7] }],
    ["holidays without end", { holidays: () => true }],
  ])("%s is an error", (_, options) => {
    const calendar = new WorkCalendar(options);
    for (const count of [1, -1]) {
      expect(() => calendar.plusWorkdays(start, count)).toThrow(/no working time/);
      expect(() => calendar.plusWorkTime(start, count)).toThrow(/no working time/);
    }
    expect(calendar.workdaysBetween(start, start.plus({ years: 1 }))).toBe(0);
  });

  test.each([[[]], [{}], [{ 6: hours }]])("the hours %j are an error", (given) => {
    expect(() => new WorkCalendar({ weekend, hours: given }).plusWorkTime(start, 1)).toThrow(/no working time/);
  });

  test("a walk of over 1,000 years is refused", () => {
    const calendar = new WorkCalendar({ weekend, holidays: () => false });
    const far = start.plus({ years: 1010 });
    expect(() => calendar.plusWorkdays(start, 1e9)).toThrow(/1,000 years/);
    expect(() => calendar.workdaysBetween(far, start)).toThrow(/1,000 years/);
    expect(() => office.plusWorkTime(start, { hours: -1e300 })).toThrow(/1,000 years/);
    expect(() => office.workTimeBetween(start, far)).toThrow(/1,000 years/);
  });
});

describe("arguments", () => {
  test.each([
    [null, /options of a WorkCalendar/],
    [{ holiday: [] }, /not "holiday"/],
    [{ weekend: [0, 6] }, /weekend\[0\] must be a weekday/],
    [{ weekend: ["6"] }, /weekend\[0\]/],
    [{ holidays: "2024-12-25" }, /holidays must be a list/],
    [{ holidays: ["2024-12-25", "2024-02-30"] }, /holidays\[1\] must be a valid date/],
    [{ holidays: ["2024-12"] }, /holidays\[0\] must be an ISO date/],
    [{ holidays: ["2024-12-25T00:00Z"] }, /has an offset/],
    [{ holidays: [new Date()] }, /holidays\[0\]/],
    [{ holidays: Array(1) }, /holidays\[0\]/],
    [{ hours: ["09:00", "17:00"] }, /hours\[0\] must be a start and an end/],
    [{ hours: [["09:00"]] }, /hours\[0\] must be a start and an end/],
    [{ hours: [["24:00", "06:00"]] }, /hours\[0\] must be a start and an end/],
    [{ hours: [[9, 17]] }, /hours\[0\]\[0\] must be a time/],
    [{ hours: { 2: [["09:00", "25:00"]] } }, /hours\[2\]\[0\]\[1\] must be a valid time/],
    [{ hours: { 0: hours } }, /a key of hours must be a weekday/],
    [{ zone: "Mars/Olympus" }, /"Mars\/Olympus" is not supported/],
  ])("the options %j are refused", (options: any, message) => {
    expect(() => new WorkCalendar(options)).toThrow(InvalidArgumentError);
    expect(() => new WorkCalendar(options)).toThrow(message);
  });

  test("those of a wrong type throw", () => {
    const calendar: any = office;
    const start = at("2024-03-04");
    for (const action of [
      () => calendar.isWorkday("2024-03-04"),
      () => calendar.workdaysBetween(start, new Date()),
      () => calendar.plusWorkTime(day("2024-03-04"), 1),
      () => calendar.plusWorkTime(start, Temporal.Duration.from("PT1H")),
      () => calendar.workTimeBetween(start),
      ...[NaN, Infinity, "1", undefined].map((count) => () => calendar.plusWorkdays(start, count)),
    ]) {
      expect(action).toThrow(InvalidArgumentError);
    }
  });

  test("invalid values pass through", () => {
    const start = at("2024-03-04");
    for (const invalid of [PlainDate.invalid("lost"), DateTime.invalid("lost")]) {
      expect([office.isWorkday(invalid), office.plusWorkdays(invalid, 1).invalidReason]).toEqual([false, "lost"]);
      expect([office.workdaysBetween(invalid, start), office.workdaysBetween(start, invalid)]).toEqual([NaN, NaN]);
    }
    expect(office.plusWorkTime(DateTime.invalid("lost"), 1).invalidReason).toBe("lost");
    expect(office.workTimeBetween(start, DateTime.invalid("lost")).isValid).toBe(false);
  });

  test("Luxon's values are taken", () => {
    const peer: any = luxon.DateTime.fromISO("2024-12-24T16:00", { zone });
    const due = office.plusWorkTime(peer, luxon.Duration.fromISO("PT2H") as any);
    expect(due).toEqual(at("2024-12-27T10:00").setLocale(peer.locale));
    expect([office.workdaysBetween(peer, due), office.workTimeBetween(peer, due).as("hours")]).toEqual([1, 2]);
    expect(shown(office.plusWorkdays(peer, 1))).toBe("2024-12-27T16:00+01:00");
  });

  test("a result keeps its argument's locale and context", () => {
    const start = createContext({ defaultZone: "Asia/Tokyo", defaultLocale: "fr" }).DateTime.utc(2024, 3, 4);
    for (const result of [office.plusWorkdays(start, 1), office.plusWorkTime(start, 1)]) {
      expect([result.locale, result.toLocal().zoneName]).toEqual(["fr", "Asia/Tokyo"]);
    }
    expect(office.workTimeBetween(start, at("2024-03-05")).locale).toBe("fr");
  });
});

test("an asynchronous function of holidays is refused", () => {
  const calendar = new WorkCalendar({ weekend, holidays: async () => false });
  expect(() => calendar.isWorkday(day("2024-03-05"))).toThrow(InvalidArgumentError);
});

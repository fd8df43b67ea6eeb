// A user's tests under Vitest. Each passes on Luxon too.
import { DateTime, Interval, Settings } from "luxon";
import { afterEach, expect, test, vi } from "vitest";

const tokyo = { zone: "Asia/Tokyo", locale: "en-US" };

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  Settings.resetCaches();
});

test("instant 0 is not taken for the present", () => {
  vi.useFakeTimers({ now: Date.UTC(2024, 6, 15) });
  expect(DateTime.fromMillis(0, tokyo).toISO()).toBe("1970-01-01T09:00:00.000+09:00");
  for (const zone of ["Asia/Tokyo", "utc", "UTC+9"]) {
    const dt = DateTime.fromMillis(0, { ...tokyo, zone });
    expect(dt.toLocaleString()).toBe("1/1/1970");
    expect(dt.toLocaleString(DateTime.DATETIME_FULL)).toContain("January 1, 1970");
    expect(dt.toLocaleParts().at(-1).value).toBe("1970");
    expect(dt.setLocale("fr").toFormat("cccc d MMMM")).toBe("jeudi 1 janvier");
    expect(Interval.after(dt, { days: 1 }).toLocaleString()).toMatch(/^1\/1\/1970.*1\/2\/1970$/);
  }
});

test("the clock is followed as it is set, moved and given back", () => {
  vi.useFakeTimers({ now: Date.UTC(2024, 2, 31, 0, 59) });
  const start = DateTime.now().setZone("Europe/Berlin").setLocale("en-US");
  expect(start.toISO()).toBe("2024-03-31T01:59:00.000+01:00");
  vi.advanceTimersByTime(120_000);
  expect(DateTime.now().setZone("Europe/Berlin").toISO()).toBe("2024-03-31T03:01:00.000+02:00");
  expect(start.toRelative()).toBe("2 minutes ago");
  expect(DateTime.fromJSDate(new Date()).toMillis()).toBe(Date.UTC(2024, 2, 31, 1, 1));
  vi.useRealTimers();
  expect(DateTime.now().year).toBeGreaterThan(2024);
});

test("a date style has parts", () => {
  vi.useFakeTimers({ now: Date.UTC(2024, 6, 15) });
  const parts = DateTime.fromMillis(1e12, tokyo).toLocaleParts({ dateStyle: "medium" });
  expect(parts.map(({ value }) => value)).toEqual(["Sep", " ", "9", ", ", "2001"]);
});

test("a clock that stands at 0", () => {
  vi.useFakeTimers({ now: 0 });
  expect(DateTime.now().setZone("America/New_York").toISO()).toBe("1969-12-31T19:00:00.000-05:00");
});

test("a spy on resolvedOptions names the system zone while it lasts", () => {
  const real = DateTime.now().zoneName;
  const options = new Intl.DateTimeFormat().resolvedOptions();
  const spy = vi.spyOn(Intl.DateTimeFormat.prototype, "resolvedOptions");
  spy.mockReturnValue({ ...options, timeZone: "Pacific/Chatham" });
  expect(DateTime.now().zoneName).toBe("Pacific/Chatham");
  spy.mockRestore();
  expect(DateTime.now().zoneName).toBe(real);
});

test("a spy on getTimezoneOffset sets the system offset while it lasts", () => {
  const real = DateTime.fromMillis(1e12).offset;
  const spy = vi.spyOn(Date.prototype, "getTimezoneOffset").mockReturnValue(-765);
  expect(DateTime.fromMillis(1e12).offset).toBe(765);
  spy.mockRestore();
  expect(DateTime.fromMillis(1e12).offset).toBe(real);
});

test("a spy on a static method is called", () => {
  const fixed = DateTime.utc(2020, 2, 29);
  vi.spyOn(DateTime, "now").mockReturnValue(fixed);
  expect(DateTime.now()).toBe(fixed);
});

test("equal values are deep-equal", () => {
  expect(DateTime.fromMillis(0, tokyo)).toEqual(DateTime.fromISO("1970-01-01T09:00", tokyo));
  expect(DateTime.fromMillis(0, tokyo)).not.toEqual(DateTime.fromMillis(1, tokyo));
});

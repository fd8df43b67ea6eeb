import { createContext, FallbackZoneProvider } from "../../../src/index";

const contextOnFallback = () => createContext({ zoneProvider: new FallbackZoneProvider() });

test("the machine's zone has the wall times of Date, back to offsets with seconds", () => {
  const { DateTime } = contextOnFallback();
  for (let epochMs = -4e12; epochMs < 4e12; epochMs += 3.7e10 + 1234) {
    const [{ day, hour, minute, second }, date] = [DateTime.fromMillis(epochMs), new Date(epochMs)];
    expect([day, hour, minute, second]).toEqual([
      date.getDate(),
      date.getHours(),
      date.getMinutes(),
      date.getSeconds(),
    ]);
  }
});

test("it has fixed offsets, and says how to get named zones", () => {
  const { DateTime } = contextOnFallback();
  expect(DateTime.local({ zone: "Etc/GMT-3" }).offset).toBe(180);
  expect(DateTime.local({ zone: "Asia/Atlantis" }).invalidExplanation).toMatch(/"Asia\/Atlantis".*daymark\/tzdb/);
});

describe("where the host tells no name", () => {
  const { env } = process;
  beforeEach(() => void (process.env = {}));
  afterEach(() => {
    process.env = env;
    jest.restoreAllMocks();
  });

  test.each([
    ["UTC", () => 0],
    ["UTC+5:30", () => -330],
    ["system", (date) => (date.getUTCMonth() < 6 ? 300 : 240)],
  ])("the machine's zone is called %s, which names the same zone when passed back", (name, minutesWest) => {
    jest.spyOn(Date.prototype, "getTimezoneOffset").mockImplementation(function () {
      return minutesWest(this);
    });
    const now = contextOnFallback().DateTime.now();
    expect(now.zoneName).toBe(name);
    expect(now.setZone(name).plus({ months: 6 }).offset).toBe(now.plus({ months: 6 }).offset);
  });
});

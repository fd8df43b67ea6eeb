import { DateTime, InvalidDateTimeError } from "../../src";
import { PlainDate, PlainTime } from "../../src/plain";
import { withContext } from "../../src/scope";
import { WorkCalendar } from "../../src/work";

const zoneProvider = {
  name: "office",
  find: (name) => (name === "Office/Main" ? { name, offsetSecondsAt: () => 14 * 3600 } : undefined),
};
const tenant = { zoneProvider, defaultZone: "Office/Main", defaultLocale: "he-IL", throwOnInvalid: true };

test("values made in a scope take its providers, clock and defaults, and keep them", async () => {
  const [date, time] = await withContext({ ...tenant, now: () => Date.UTC(2024, 2, 7, 12) }, async () => {
    await null;
    expect(() => PlainDate.fromText("soon")).toThrow(InvalidDateTimeError);
    return [PlainDate.today(), PlainTime.fromFormat("09:00", "HH:mm")] as const;
  });
  expect([date.toISO(), date.isWeekend, time.locale]).toEqual(["2024-03-08", true, "he-IL"]);
  expect(date.plus({ days: 1 }).toDateTime().toISO()).toBe("2024-03-09T00:00:00.000+14:00");
  expect(time.toDateTime().toISO()).toBe("2024-03-08T09:00:00.000+14:00");
});

test("a value made outside a scope is not changed by it", () => {
  const date = PlainDate.fromISO("2024-03-08");
  withContext(tenant, () => expect(date.toDateTime({ zone: "Office/Main" }).invalidReason).toBe("unsupported zone"));
});

test("a calendar made in a scope keeps its weekend and its zone provider", () => {
  const calendar = withContext(tenant, () => new WorkCalendar({ zone: "Office/Main", hours: [["09:00", "17:00"]] }));
  // Friday morning in the office, whose week starts on Sunday.
  expect(calendar.plusWorkTime(DateTime.utc(2024, 3, 7, 12), { hours: 1 }).toISO()).toBe("2024-03-09T20:00:00.000Z");
});

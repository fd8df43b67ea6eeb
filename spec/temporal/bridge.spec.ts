import * as daymark from "../../src/index";
import { Temporal } from "../correctness/temporal";
import { temporalCases } from "./cases";

const { DateTime, Duration, InvalidArgumentError } = daymark;

test.each(Object.entries(temporalCases(daymark, Temporal)))("%s", (_name, check) => check());

describe("without an argument, toTemporal", () => {
  const original = globalThis.Temporal;
  afterEach(() => void (globalThis.Temporal = original));

  test("uses the global Temporal", () => {
    globalThis.Temporal = Temporal;
    expect(DateTime.utc(2024).toTemporal()).toBeInstanceOf(Temporal.ZonedDateTime);
    expect(Duration.fromMillis(1).toTemporal()).toBeInstanceOf(Temporal.Duration);
  });

  test("asks for a polyfill where there is none", () => {
    delete globalThis.Temporal;
    expect(() => DateTime.utc(2024).toTemporal()).toThrow(/polyfill/);
    expect(() => Duration.fromMillis(1).toTemporal()).toThrow(InvalidArgumentError);
  });
});

test("a fault in Temporal is not taken for an unknown zone", () => {
  const toZonedDateTimeISO = jest.fn().mockImplementationOnce(() => {
    throw new TypeError("broken");
  });
  const broken = { Instant: { fromEpochMilliseconds: () => ({ toZonedDateTimeISO }) } };
  expect(() => DateTime.utc(2024).toTemporal(broken)).toThrow("broken");
});

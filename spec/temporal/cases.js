const assert = require("node:assert/strict");

const NEW_YORK = "America/New_York";

/** Checks by name, to run on the source with the polyfill and on the build with native Temporal. */
exports.temporalCases = (daymark, Temporal) => {
  const { DateTime, Duration } = daymark.createContext({ defaultZone: "Asia/Tokyo" });
  const zoned = (value) => value.toTemporal(Temporal);
  const inZone = (iso, zone) => DateTime.fromISO(iso, { zone });
  // The polyfill prints a duration in the machine's digits, so both sides go through it.
  const assertSpan = (duration, iso) =>
    assert.equal(String(duration.toTemporal(Temporal)), String(Temporal.Duration.from(iso)));

  return {
    "a DateTime keeps its instant and zone, there and back"() {
      for (const [iso, zone, expected] of [
        ["2024-11-03T01:30-04:00", NEW_YORK, "2024-11-03T01:30:00-04:00[America/New_York]"],
        ["2024-11-03T01:30-05:00", NEW_YORK, "2024-11-03T01:30:00-05:00[America/New_York]"],
        ["1800-01-01", NEW_YORK, "1800-01-01T00:00:00-04:56[America/New_York]"],
        ["2024-03-05T14:07:09.123", "utc", "2024-03-05T14:07:09.123+00:00[UTC]"],
        ["-000044-03-15", "UTC+5:30", "-000044-03-15T00:00:00+05:30[+05:30]"],
        ["2024-03-05", "UTC-3", "2024-03-05T00:00:00-03:00[-03:00]"],
      ]) {
        const value = inZone(iso, zone);
        assert.ok(zoned(value) instanceof Temporal.ZonedDateTime);
        assert.equal(zoned(value).toString(), expected);
        assert.equal(zoned(value).epochMilliseconds, +value);
        assert.deepEqual(DateTime.fromTemporal(zoned(value)), value);
      }
    },

    "the machine's zone keeps the instant and wall time"() {
      const value = inZone("2024-03-05T14:07", "system");
      assert.equal(zoned(value).epochMilliseconds, +value);
      assert.equal(zoned(value).toPlainDateTime().toString(), "2024-03-05T14:07:00");
    },

    "a zone that Temporal lacks, or has other rules for, becomes its offset"() {
      const zoneProvider = { name: "acme", find: (name) => ({ name, offsetSecondsAt: () => 5400 }) };
      for (const zone of ["Acme/HQ", NEW_YORK]) {
        const value = daymark.createContext({ zoneProvider }).DateTime.fromMillis(0, { zone });
        assert.equal(zoned(value).toString(), "1970-01-01T01:30:00+01:30[+01:30]");
      }
    },

    "instants and plain values are put in the default zone, or the one given"() {
      const read = (value, options) => DateTime.fromTemporal(value, options).toISO();
      const berlin = Temporal.ZonedDateTime.from("2024-03-05T14:07[Europe/Berlin]");
      assert.equal(read(berlin, { zone: "utc" }), "2024-03-05T13:07:00.000Z");
      assert.equal(read(berlin.toInstant()), "2024-03-05T22:07:00.000+09:00");
      assert.equal(read(berlin.toPlainDateTime()), "2024-03-05T14:07:00.000+09:00");
      assert.equal(read(berlin.toPlainDate(), { zone: NEW_YORK }), "2024-03-05T00:00:00.000-05:00");
      assert.equal(read(berlin.toPlainDate().withCalendar("gregory")), "2024-03-05T00:00:00.000+09:00");
      assert.equal(DateTime.fromTemporal(berlin, { locale: "de" }).locale, "de");
    },

    "time below a millisecond is dropped, towards the past"() {
      assert.equal(+DateTime.fromTemporal(Temporal.Instant.from("1969-12-31T23:59:59.999999999Z")), -1);
      assert.equal(DateTime.fromTemporal(Temporal.PlainDateTime.from("2024-03-05T00:00:00.9999")).millisecond, 999);
    },

    "a zone that the provider lacks gives an invalid value"() {
      const fixed = daymark.createContext({ zoneProvider: new daymark.FixedOffsetZoneProvider() });
      const value = fixed.DateTime.fromTemporal(Temporal.ZonedDateTime.from("2024-03-05[Europe/Berlin]"));
      assert.equal(value.invalidReason, "unsupported zone");
    },

    "a Duration keeps its units, there and back"() {
      for (const iso of ["P1Y2M3W4DT5H6M7.008S", "-P1DT36H", "PT90M", "PT0S", "PT1.123456789S"]) {
        assertSpan(Duration.fromTemporal(Temporal.Duration.from(iso)), iso);
      }
      const amounts = { weeks: -3, minutes: -90, milliseconds: -8 };
      assert.deepEqual(Duration.fromTemporal(Temporal.Duration.from(amounts)).toObject(), amounts);
    },

    "quarters, fractions and mixed signs move into smaller units"() {
      for (const [amounts, iso] of [
        [{ years: 1, quarters: 1, months: 1 }, "P1Y4M"],
        [{ hours: 1.5 }, "PT1H30M"],
        [{ hours: 0.1 }, "PT6M"],
        [{ weeks: 1.5 }, "P1W3DT12H"],
        [{ seconds: -0.29 }, "-PT0.29S"],
        [{ days: 1, hours: -1 }, "PT23H"],
        [{ hours: 1, minutes: -90 }, "-PT30M"],
      ]) {
        assertSpan(Duration.fromObject(amounts), iso);
      }
    },

    "months of one sign beside days or less of the other are refused, as no Temporal.Duration means the same"() {
      for (const amounts of [
        { months: 1, days: -1 },
        { years: -1, hours: 1 },
        { quarters: 1, weeks: -1, days: 6 },
      ]) {
        assert.throws(() => Duration.fromObject(amounts).toTemporal(Temporal), daymark.InvalidArgumentError);
      }
    },

    "mixed signs that cancel among the months, the days or the clock units leave the others as they are"() {
      const start = DateTime.fromISO("2024-01-31T12:00", { zone: "Europe/Berlin" });
      for (const amounts of [
        { years: 1, months: -1, days: 40 },
        { months: 1, weeks: 1, days: -1 },
        { months: 1, days: 29, hours: 50, minutes: -1 },
      ]) {
        const moved = zoned(start).add(Duration.fromObject(amounts).toTemporal(Temporal));
        assert.equal(moved.epochMilliseconds, +start.plus(amounts));
      }
    },

    "what cannot be converted is a typed error"() {
      for (const value of [Temporal.PlainTime.from("10:00"), Temporal.Duration.from("P1D"), "2024-03-05", {}, null]) {
        assert.throws(() => DateTime.fromTemporal(value), daymark.InvalidArgumentError);
      }
      assert.throws(() => Duration.fromTemporal(Temporal.PlainDate.from("2024-03-05")), /Temporal\.PlainDate/);
      assert.throws(() => zoned(DateTime.invalid("because")), daymark.InvalidDateTimeError);
      assert.throws(() => Duration.invalid("because").toTemporal(Temporal), daymark.InvalidDurationError);
    },
  };
};

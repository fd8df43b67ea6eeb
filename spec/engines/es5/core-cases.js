/* global engineTest */
// What works on every engine with the core file alone. `lib` is Daymark, or Luxon for the expected values.
engineTest.groups.core = function (lib, check) {
  var DateTime = lib.DateTime;
  var Duration = lib.Duration;
  var Interval = lib.Interval;
  var UTC = { zone: "utc" };

  function sample() {
    return DateTime.fromISO("2021-03-04T17:06:07.089+05:30", { setZone: true, locale: "en-US" });
  }

  [
    "2016",
    "2016-05",
    "20160525",
    "2016-05-25T09",
    "2016-05-25T09:24:15.123456+06:00",
    "20160525T092415,5Z",
    "2016-W21-3T09:24",
    "2016-200",
    "2016-05-25T24:00",
    "0001-01-01T00:00Z",
    "-000044-03-15T12:00Z",
    "+275760-09-13T00:00Z",
    "2021-02-29",
    "2021-13-01",
    "yesterday",
    "",
  ].forEach(function (text) {
    check("fromISO " + text, function () {
      var dt = DateTime.fromISO(text, UTC);
      return [dt.toISO(), dt.toMillis(), dt.weekYear, dt.weekNumber, dt.ordinal, dt.weekday, dt.invalidReason];
    });
  });
  check("week dates, RFC 2822, HTTP and SQL", function () {
    return [
      sample().toISOWeekDate(),
      sample().toRFC2822(),
      sample().toHTTP(),
      sample().toSQL(),
      DateTime.fromRFC2822("Tue, 01 Nov 2016 13:23:12 +0630", UTC),
      DateTime.fromRFC2822("1 Nov 16 13:23 EST (a comment)", UTC),
      DateTime.fromHTTP("Sunday, 06-Nov-94 08:49:37 GMT", UTC),
      DateTime.fromHTTP("Sun Nov  6 08:49:37 1994", UTC),
      DateTime.fromSQL("2017-05-15 09:12:34.342 +06:00", UTC),
    ];
  });
  check("from fields", function () {
    return [
      DateTime.utc(2020, 2, 29, 23, 59, 59, 999),
      DateTime.utc(50, 1, 1),
      DateTime.fromObject({ weekYear: 2020, weekNumber: 53, weekday: 7 }, { zone: "UTC-3:30" }),
      DateTime.fromObject({ year: 2024, ordinal: 366 }, UTC),
      DateTime.fromJSDate(new Date(-1), UTC),
      DateTime.fromSeconds(1e9 + 0.5, UTC),
      DateTime.utc(2021, 4, 31).invalidReason,
    ];
  });

  "S SSS u s ss m mm h hh H HH Z ZZ ZZZ z a d dd c ccc cccc ccccc E EEE EEEE L LL LLL LLLL M MMM MMMM y yy yyyy G GG kkkk WW o ooo q X x D DD DDD DDDD t tt T TT f ff F FF 'quoted'"
    .split(" ")
    .forEach(function (token) {
      check("token " + token, function () {
        return sample().toFormat(token);
      });
    });
  [
    ["25/05/1982 09:10", "dd/MM/yyyy HH:mm"],
    ["Tuesday, may 25 82, 9:10 PM +05:30", "EEEE, MMMM d yy, h:mm a ZZ"],
    ["5/25/1982", "D"],
    ["1982 (21) 2", "kkkk (WW) c"],
    ["Monday 1982-05-25", "EEEE yyyy-MM-dd"],
    ["1982", "yyyy-MM"],
  ].forEach(function (pair) {
    check("fromFormat " + pair[1], function () {
      var dt = DateTime.fromFormat(pair[0], pair[1], { zone: "utc", locale: "en-US" });
      return [dt, dt.invalidReason];
    });
  });

  "year quarter month week day hour minute second".split(" ").forEach(function (unit) {
    check("math in " + unit + "s", function () {
      var amount = {};
      amount[unit] = 13.5;
      var dt = sample();
      var diff = DateTime.utc(2031, 1, 31).diff(dt, [unit, "milliseconds"]);
      return [dt.plus(amount), dt.minus(amount), dt.startOf(unit), dt.endOf(unit), diff.get(unit), diff.milliseconds];
    });
  });
  check("the end of a month", function () {
    return [DateTime.utc(2020, 1, 31).plus({ months: 1 }), DateTime.utc(2020, 2, 29).set({ year: 2021 })];
  });
  check("relative time", function () {
    var base = sample();
    return [
      base.plus({ days: 3 }).toRelative({ base: base }),
      base.minus({ hours: 1 }).toRelative({ base: base }),
      base.plus({ days: 1 }).toRelativeCalendar({ base: base }),
    ];
  });
  check("durations", function () {
    var duration = Duration.fromISO("P1Y2M3DT4H5M6.007S", { locale: "en-US" });
    return [
      duration,
      duration.negate(),
      duration.toMillis(),
      duration.toHuman(),
      duration.shiftTo("hours", "minutes", "milliseconds").toFormat("hh:mm"),
      Duration.fromMillis(93784005).rescale(),
      Duration.fromObject({ hours: 2, minutes: -45 }).normalize(),
      Duration.fromISOTime("11:22:33.444").toISOTime(),
      Duration.fromISO("P1X").invalidReason,
    ];
  });
  check("intervals", function () {
    var month = Interval.fromISO("2021-03-01T00:00Z/P1M", UTC);
    // More than ten, where the sort of old engines stops being stable.
    var pieces = month.splitBy({ days: 2 }).reverse();
    var week = Interval.after(DateTime.utc(2021, 3, 8), { weeks: 1 });
    return [
      month.length("days"),
      month.count("weeks"),
      month.contains(sample()),
      pieces.length,
      Interval.merge(pieces).join(),
      month.difference(week).join(),
      month.intersection(week).toISO(),
      Interval.fromDateTimes(month.end, month.start).invalidReason,
    ];
  });
  check("a subclass of Zone", function () {
    var zone = Object.create(lib.Zone.prototype, {
      type: { value: "ship" },
      name: { value: "Ship" },
      isUniversal: { value: false },
      isValid: { value: true },
    });
    zone.offset = function (epochMs) {
      return epochMs < Date.UTC(2021, 2, 5) ? 60 : 120;
    };
    zone.equals = function (other) {
      return other === zone;
    };
    return sample().setZone(zone).plus({ days: 1 });
  });
  check("the system zone agrees with Date", function () {
    return [Date.UTC(2021, 0, 15), Date.UTC(2021, 6, 15)].map(function (epochMs) {
      var dt = DateTime.fromMillis(epochMs);
      var date = new Date(epochMs);
      return [dt.offset < 0, dt.offset === -date.getTimezoneOffset(), dt.hour === date.getHours()];
    });
  });
  check("frozen values, and names that objects inherit", function () {
    return [
      Object.freeze(sample()).plus({ days: 1 }).weekNumber,
      sample().setZone("__proto__").invalidReason,
      sample().setZone("constructor").invalidReason,
    ];
  });
  check("the names of classes", function () {
    return [DateTime, Duration, Interval].map(function (type) {
      return type.name || /function\s*(\w*)/.exec(type)[1];
    });
  });
  check("errors", function () {
    function thrownBy(className, action) {
      try {
        return action();
      } catch (error) {
        // Luxon does not export its error classes, and gives their names only.
        var hasClass = lib[className] ? error instanceof lib[className] : error.constructor.name === className;
        return [error instanceof Error, hasClass, error.message.slice(0, 12)];
      } finally {
        lib.Settings.throwOnInvalid = false;
      }
    }
    return [
      thrownBy("InvalidUnitError", function () {
        return sample().plus({ fortnights: 1 });
      }),
      thrownBy("InvalidDateTimeError", function () {
        lib.Settings.throwOnInvalid = true;
        return DateTime.utc(2021, 2, 30);
      }),
    ];
  });
};

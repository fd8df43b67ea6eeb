/* global daymark, engineTest, Intl */
// What Luxon lacks or has wrong, so each case states its expected value. `m` holds the loaded files.
engineTest.stated = function (m, expect) {
  var DateTime = m.core.DateTime;
  var Info = m.core.Info;
  var features = Info.features();
  var hasZones = DateTime.utc(2021, 1, 1).setZone("Asia/Tokyo").isValid;
  var withTzdb = m.core.createContext({ zoneProvider: new m.zones.WindowsZoneProvider(m.tzdb.tzdb) });

  expect("the engine takes every regular expression in the files", [true, []], function () {
    var refused = engineTest.input.regExps.filter(function (literal) {
      try {
        // Rhino builds a character class only when it first matches against it.
        new RegExp(literal[0], literal[1]).test("a1 a");
        return false;
      } catch (error) {
        return true;
      }
    });
    return [engineTest.input.regExps.length > 100, refused];
  });
  expect("the short era", "AD", function () {
    return DateTime.utc(2024, 3, 5, { locale: "en-US" }).toFormat("G");
  });
  expect("a bare offset as a zone", 330, function () {
    return DateTime.utc(2024, 3, 5).setZone("+05:30").offset;
  });
  expect("a context's static method, passed unbound", 5, function () {
    var now = m.core.createContext({
      now: function () {
        return 5;
      },
    }).DateTime.now;
    return now().toMillis();
  });
  expect("rounding", "2024-03-05T10:15:00.000Z", function () {
    return DateTime.utc(2024, 3, 5, 10, 8).roundTo({ minutes: 15 });
  });
  expect("a duration from clock text", 7500, function () {
    return m.core.Duration.fromFormat("125:00", "h:mm").as("minutes");
  });
  [
    "2025-08-14T14:30:00-05:00",
    "Thu, 14 Aug 2025 14:30:00 -0500",
    "August 14th, 2025 at 2:30 pm GMT-5",
    "14/Aug/2025:14:30:00 -0500",
    "Thu Aug 14 2025 21:30:00 GMT+0200 (Central European Summer Time)",
    "2025:08:14 19:30:00",
    "20250814_193000",
    "8/14/25 7:30 PM",
  ].forEach(function (text) {
    expect("free text: " + text, "2025-08-14T19:30:00.000Z", function () {
      return DateTime.fromText(text, { zone: "utc", locale: "en-US" }).toUTC();
    });
  });
  // MuJS makes NaN of a whole number's text that has a sign.
  expect("a negative duration from clock text", -90, function () {
    return m.core.Duration.fromFormat("-1:30", "h:mm").as("minutes");
  });
  expect("a mail date with a negative year and offset", "-000044-03-15T15:30:00.000Z", function () {
    return DateTime.fromRFC2822("15 Mar -0044 12:00 -0330", { zone: "utc" });
  });
  expect("an HTTP date with a negative year", -44, function () {
    return DateTime.fromHTTP(DateTime.utc(-44, 3, 15).toHTTP(), { zone: "utc" }).year;
  });
  expect("amounts that JavaScript writes with an exponent", ["P0.0000001D", "0.0000001 days"], function () {
    var tiny = m.core.Duration.fromObject({ days: 1e-7 }, { locale: "en-US" });
    return [tiny.toISO(), tiny.toHuman({ maximumFractionDigits: 7 })];
  });

  // From CLDR's week data, which newer engines no longer give in full.
  if (features.localeWeek) {
    expect("the week of 2026-12-23 in the US", 52, function () {
      return DateTime.utc(2026, 12, 23, { locale: "en-US" }).localWeekNumber;
    });
    expect("the days of a first week", [1, 1, 1, 4, 4, 4], function () {
      return ["en-US", "en", "pt", "de", "en-GB", "pt-PT"].map(function (locale) {
        return Info.getMinimumDaysInFirstWeek({ locale: locale });
      });
    });
  }
  if (hasZones && Info.zoneNames().length > 0) {
    expect("the current names of zones", [true, true, true, "Asia/Kolkata"], function () {
      var listed = ["UTC", "Asia/Kolkata", "Europe/Kyiv"].map(function (name) {
        return Info.zoneNames().indexOf(name) >= 0;
      });
      return listed.concat(m.core.IANAZone.normalizeZone("asia/calcutta"));
    });
  }
  if (DateTime.utc(2021, 1, 4, { locale: "de" }).monthLong === "Januar") {
    expect("a POSIX locale name", "01/05/2024", function () {
      return DateTime.utc(2024, 5, 1, { locale: "en_GB" }).toLocaleString();
    });
    ["en-US", "de", "ar-EG", "zh-TW"].forEach(function (locale) {
      ["DATETIME_MED", "DATETIME_HUGE"].forEach(function (preset) {
        expect("a format in long use gives Intl's text: " + preset + " in " + locale, [], function () {
          var options = JSON.parse(JSON.stringify(DateTime[preset]));
          options.timeZone = "UTC";
          var format = new Intl.DateTimeFormat(locale, options);
          var wrong = [];
          for (var epochMs = 1; epochMs < 3e12; epochMs += 10000123457) {
            var text = DateTime.fromMillis(epochMs, { zone: "Etc/UTC", locale: locale }).toLocaleString(
              DateTime[preset]
            );
            if (text !== format.format(epochMs)) wrong.push(text + " for " + format.format(epochMs));
          }
          return wrong.slice(0, 1);
        });
      });
    });
  }

  expect("a Windows name", ["India Standard Time", "2024-07-01T09:00:00.000-07:00[America/Los_Angeles]"], function () {
    var dt = withTzdb.DateTime.fromISO("2024-07-01T09:00", { zone: "pacific standard time" });
    return [m.zones.windowsZoneName("Asia/Calcutta"), dt.toISO({ extendedZone: true })];
  });
  expect("a zone of an iCalendar file", Date.UTC(2024, 2, 31, 1), function () {
    var lines =
      "BEGIN:VTIMEZONE TZID:A BEGIN:DAYLIGHT DTSTART:20240331T020000 TZOFFSETFROM:+0100 TZOFFSETTO:+0200 " +
      "RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=-1SU END:DAYLIGHT END:VTIMEZONE";
    return new m.zones.ICalendarZoneProvider(lines.replace(/ /g, "\r\n")).find("A").transitionAfter(0);
  });
  expect("rules that are replaced", [false, true], function () {
    var provider = new m.zones.ReloadableZoneProvider(new m.core.FallbackZoneProvider());
    var own = m.core.createContext({ zoneProvider: provider });
    var before = own.IANAZone.isValidZone("Asia/Tokyo");
    provider.replace(m.tzdb.tzdb);
    return [before, own.IANAZone.isValidZone("Asia/Tokyo")];
  });
  // With a module loader, the providers' files cannot see the core.
  if (typeof daymark === "object") {
    var errorOf = function (action) {
      try {
        return action();
      } catch (error) {
        return error;
      }
    };
    expect("the providers' files throw the core's errors", [true, true, true], function () {
      return [m.zones.ReloadableZoneProvider, m.tzdb.TzdbZoneProvider, m.locales.BundledLocaleProvider].map(
        function (Provider) {
          return (
            errorOf(function () {
              return new Provider([5]);
            }) instanceof m.core.InvalidArgumentError
          );
        }
      );
    });
    expect("a faulty zone is named once", [true, 2], function () {
      var provider = new m.zones.ICalendarZoneProvider("BEGIN:VTIMEZONE\r\nTZID:A\r\nEND:VTIMEZONE");
      var own = m.core.createContext({ zoneProvider: provider });
      var direct = errorOf(function () {
        return provider.find("A");
      });
      var through = errorOf(function () {
        return own.DateTime.now().setZone("A");
      });
      return [direct instanceof m.core.ZoneProviderError, through.message.split("failed on the zone").length];
    });
  }

  var PlainDate = m.plain.PlainDate;
  var PlainTime = m.plain.PlainTime;
  expect("a plain date", ["2024-02-29", 4, "29 February 2024", 366, true, false], function () {
    var date = PlainDate.fromISO("2024-01-31", { locale: "en-US" }).plus({ months: 1 });
    var days = PlainDate.fromFormat("1.3.2025", "d.M.yyyy").diff(date, "days").days;
    var withOffset = PlainDate.fromISO("2024-01-31T23:00-05:00");
    return [date, date.weekday, date.toFormat("d MMMM yyyy"), days, date < date.plus({ days: 1 }), withOffset.isValid];
  });
  expect("a plain time", "1:15 AM", function () {
    return PlainTime.fromISO("23:30", { locale: "en-US" }).plus({ minutes: 105 }).toFormat("h:mm a");
  });
  expect("plain values use the one core", [true, "2018-11-04T01:00:00.000-02:00", true], function () {
    var start = PlainDate.fromISO("2018-11-04").toDateTime({ zone: withTzdb.IANAZone.create("America/Sao_Paulo") });
    m.core.Settings.throwOnInvalid = true;
    try {
      return PlainDate.fromISO("2023-02-29");
    } catch (error) {
      return [start instanceof DateTime, start, error instanceof m.core.InvalidDateTimeError];
    } finally {
      m.core.Settings.throwOnInvalid = false;
    }
  });
  expect("workdays across Easter", ["2024-04-03", true, 5], function () {
    var calendar = new m.work.WorkCalendar({ weekend: [6, 7], holidays: ["2024-03-29", "2024-04-01"] });
    var thursday = PlainDate.fromISO("2024-03-28");
    var due = calendar.plusWorkdays(thursday, 2);
    return [due, due instanceof PlainDate, calendar.workdaysBetween(thursday, PlainDate.fromISO("2024-04-08"))];
  });
  expect("a night shift that the clocks shorten", [7, "2024-03-31T23:00:00.000+02:00"], function () {
    var from = withTzdb.DateTime.fromISO("2024-03-30T12:00", { zone: "Europe/Berlin" });
    var calendar = new m.work.WorkCalendar({ weekend: [], hours: [["22:00", "06:00"]], zone: from.zone });
    return [
      calendar.workTimeBetween(from, from.plus({ days: 1 })).as("hours"),
      calendar.plusWorkTime(from, { hours: 8 }),
    ];
  });
};

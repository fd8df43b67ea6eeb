/* global engineTest */
// Languages: from the locale packs, where they have to be right, and from the engine, where English may stand in.
engineTest.groups.hostLanguages = function (lib, check, input) {
  ["fr", "de", "ru"].forEach(function (tag) {
    var locale = input.forceEnglish ? "en-US" : tag;
    check("names in " + tag, function () {
      var dt = lib.DateTime.utc(2021, 1, 4, { locale: locale });
      var text = dt.toFormat("d MMMM yyyy");
      var parsed = lib.DateTime.fromFormat(text, "d MMMM yyyy", { locale: locale, zone: "utc" });
      return [text, parsed, dt.weekdayLong, lib.Info.months("long", { locale: locale })[1]];
    });
    check("a preset in " + tag, function () {
      return lib.DateTime.utc(2021, 1, 4, { locale: locale }).toLocaleString(lib.DateTime.DATE_FULL);
    });
    check("relative time in " + tag, function () {
      var base = lib.DateTime.utc(2021, 1, 4, { locale: locale });
      return base.plus({ days: 3 }).toRelative({ base: base });
    });
    check("units in " + tag, function () {
      return lib.Duration.fromObject({ hours: 2 }, { locale: locale }).toHuman();
    });
  });
};

engineTest.groups.packs = function (lib, check, input) {
  var DateTime = lib.DateTime;
  input.tags.forEach(function (tag) {
    var options = { zone: "utc", locale: tag, outputCalendar: "gregory" };
    function sample() {
      return DateTime.fromISO("2021-01-04T17:06:07", options);
    }
    ["DATE_SHORT", "DATE_HUGE", "TIME_WITH_SECONDS", "DATETIME_MED"].forEach(function (preset) {
      check(preset + " in " + tag, function () {
        return sample().toLocaleString(DateTime[preset]);
      });
    });
    check("parsing in " + tag, function () {
      return ["d MMMM yyyy", "EEEE, d MMM yyyy"].map(function (format) {
        // The right answer is the date that was printed, which Luxon cannot read in every language.
        return (input.isLuxon ? sample() : DateTime.fromFormat(sample().toFormat(format), format, options)).toISODate();
      });
    });
    check("plurals in " + tag, function () {
      return [1, -2, 5, 21].map(function (days) {
        return sample().plus({ days: days }).toRelative({ base: sample(), unit: "days" });
      });
    });
    check("units in " + tag, function () {
      return lib.Duration.fromObject({ days: 1234, hours: 1, minutes: 2.5 }, { locale: tag }).toHuman();
    });
    check("weeks in " + tag, function () {
      return [lib.Info.getStartOfWeek({ locale: tag }), lib.Info.getWeekendWeekdays({ locale: tag })];
    });
  });
};

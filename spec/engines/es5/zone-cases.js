/* global engineTest */
// Named zones: from daymark/tzdb, where they have to be right, and from the engine, where they may be unknown.
(function () {
  function wallTimes(lib, check) {
    [
      ["America/New_York", "2021-03-14T02:30"],
      ["America/New_York", "2021-11-07T01:30"],
      ["Europe/Berlin", "2012-03-24T12:00"],
      ["Australia/Lord_Howe", "2014-10-05T02:15"],
      ["America/Sao_Paulo", "2014-10-19T00:30"],
      ["Pacific/Apia", "2011-12-29T12:00"],
      ["Asia/Kolkata", "2000-01-01T00:00"],
    ].forEach(function (pair) {
      check(pair.join(" "), function () {
        var dt = lib.DateTime.fromISO(pair[1], { zone: pair[0] });
        if (!dt.isValid) return dt.invalidReason;
        return [dt, dt.plus({ days: 1 }), dt.plus({ hours: 24 }), dt.endOf("month"), dt.toFormat("z HH:mm ZZ")];
      });
    });
  }

  engineTest.groups.hostZones = wallTimes;

  engineTest.groups.tzdb = function (lib, check, input) {
    var isDaymark = !input.isLuxon;
    wallTimes(lib, check);
    check("a name in another letter case", function () {
      return lib.DateTime.utc(2021, 7, 1).setZone("europe/BERLIN").offset;
    });
    check("localized text in a zone", function () {
      return lib.DateTime.utc(2021, 7, 1, 23).setZone("Asia/Tokyo").setLocale("en-US").toFormat("DDD T");
    });
    // Luxon lacks the next three, so it reads the right answer from ISO text.
    check("the next transition", function () {
      var dt = lib.DateTime.fromISO("2021-01-01", { zone: "Europe/Berlin" });
      return isDaymark ? dt.nextTransition() : lib.DateTime.fromISO("2021-03-28T01:00Z", { zone: dt.zone });
    });
    check("free text", function () {
      var options = { zone: "Europe/Berlin", locale: "en-US" };
      return isDaymark
        ? lib.DateTime.fromText("Thursday, March 4th, 2021 at 5:06 pm", options)
        : lib.DateTime.fromISO("2021-03-04T17:06", options);
    });
    check("a context of its own", function () {
      var own = isDaymark
        ? lib
            .createContext({ zoneProvider: lib.Settings.zoneProvider, defaultZone: "Asia/Tokyo" })
            .DateTime.fromMillis(0)
        : lib.DateTime.fromISO("1970-01-01T00:00Z", { zone: "Asia/Tokyo" });
      return [own.plus({ days: 1 }), own instanceof lib.DateTime];
    });
    input.zoneNames.forEach(function (zone) {
      check("offsets of " + zone, function () {
        return [Date.UTC(2005, 0, 15), Date.UTC(2015, 6, 15)].map(function (epochMs) {
          return lib.DateTime.fromMillis(epochMs, { zone: zone }).offset;
        });
      });
    });
  };

  // The expected values of this group come from zdump.
  engineTest.groups.transitions = function (lib, check, input) {
    input.transitions.forEach(function (at) {
      check(at.zone + " " + at.epochMs, function () {
        var dt = lib.DateTime.fromMillis(at.epochMs, { zone: at.zone });
        return [dt.offset * 60, dt.zoneAbbreviation];
      });
    });
  };
})();

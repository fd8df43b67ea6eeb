/* global engineTest */
(function () {
  function runGroup(name, lib, input) {
    var results = {};
    engineTest.groups[name](
      lib,
      function check(label, compute) {
        try {
          // Intl itself differs between versions on the space before "AM".
          results[label] = JSON.stringify(compute()).replace(/\u202f|\\u202f/gi, " ");
        } catch (error) {
          results[label] = JSON.stringify({ threw: String(error), stack: String(error.stack).slice(0, 300) });
        }
      },
      input
    );
    return results;
  }

  engineTest.runGroup = runGroup;

  /** Runs everything on the loaded files, and gives the report as one line of ASCII, which any shell can print. */
  engineTest.run = function (daymark, tzdb, locales, packs) {
    var input = engineTest.input;
    var results = {};
    function runGroups(names) {
      names.forEach(function (name) {
        results[name] = runGroup(name, daymark, input);
      });
    }
    runGroups(["core", "hostZones", "hostLanguages"]);
    daymark.Settings.zoneProvider = tzdb.tzdb;
    runGroups(["tzdb", "transitions"]);
    daymark.Settings.localeProvider = new locales.BundledLocaleProvider(packs);
    runGroups(["packs"]);

    var report = { results: results, hasIntl: typeof Intl === "object", changedGlobals: engineTest.changedGlobals() };
    return JSON.stringify(report).replace(/[^ -~]/g, function (unit) {
      return "\\u" + ("000" + unit.charCodeAt(0).toString(16)).slice(-4);
    });
  };

  engineTest.runOnGlobals = function (root) {
    var packs = engineTest.input.tags.map(function (tag) {
      return root.daymarkLocaleData[tag];
    });
    return engineTest.run(root.daymark, root.daymarkTzdb, root.daymarkLocales, packs);
  };
})();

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

  /** Gives each case's label with what it should give and what it gave. */
  function runStated(modules) {
    var cases = [];
    engineTest.stated(modules, function (label, expected, compute) {
      var actual;
      try {
        actual = compute();
      } catch (error) {
        actual = { threw: String(error), stack: String(error.stack).slice(0, 300) };
      }
      cases.push({ label: label, expected: JSON.stringify(expected), actual: JSON.stringify(actual) });
    });
    return cases;
  }

  /** Runs everything on the loaded files, and gives the report as one line of ASCII, which any shell can print. */
  engineTest.run = function (loaded) {
    var m = {
      core: loaded[0],
      tzdb: loaded[1],
      locales: loaded[2],
      zones: loaded[3],
      plain: loaded[4],
      work: loaded[5],
    };
    var daymark = m.core;
    var input = engineTest.input;
    var results = {};
    function runGroups(names) {
      names.forEach(function (name) {
        results[name] = runGroup(name, daymark, input);
      });
    }
    runGroups(["core", "hostZones", "hostLanguages"]);
    var stated = runStated(m);
    daymark.Settings.zoneProvider = m.tzdb.tzdb;
    runGroups(["tzdb", "transitions"]);
    daymark.Settings.localeProvider = new m.locales.BundledLocaleProvider(loaded.slice(6));
    runGroups(["packs"]);

    var report = {
      results: results,
      stated: stated,
      hasIntl: typeof Intl === "object",
      changedGlobals: engineTest.changedGlobals(),
    };
    return JSON.stringify(report).replace(/[^ -~]/g, function (unit) {
      return "\\u" + ("000" + unit.charCodeAt(0).toString(16)).slice(-4);
    });
  };

  engineTest.runOnGlobals = function (root) {
    var packs = engineTest.input.tags.map(function (tag) {
      return root.daymarkLocaleData[tag];
    });
    return engineTest.run(
      [
        root.daymark,
        root.daymarkTzdb,
        root.daymarkLocales,
        root.daymarkZones,
        root.daymarkPlain,
        root.daymarkWork,
      ].concat(packs)
    );
  };
})();

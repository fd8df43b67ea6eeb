/* global print */
// Run after the core and tzdb files, under several values of TZ. Prints the faults, as JSON.
(function (root) {
  var DateTime = root.daymark.DateTime;
  var faults = [];

  // Thrice, as repeated questions are answered from memory.
  function checkZone(label) {
    [1e12, 1e12, 1e12, 1.7e12].forEach(function (epochMs) {
      var dt = DateTime.fromMillis(epochMs);
      var text = dt.toISO({ extendedZone: true });
      var where = label + " (" + text + "): ";
      if (dt.offset !== 0 - new Date(epochMs).getTimezoneOffset()) faults.push(where + "the offset is not Date's");
      if (dt.setZone(dt.zoneName).offset !== dt.offset) faults.push(where + dt.zoneName + " means another zone");
      if (DateTime.fromISO(text).toMillis() !== epochMs) faults.push(where + "the text does not read back");
    });
  }

  [null, root.daymarkTzdb.tzdb].forEach(function (provider) {
    root.daymark.Settings.zoneProvider = provider;
    checkZone(provider ? "with tzdb" : "by default");
  });
  if (typeof process === "object") {
    [null, root.daymarkTzdb.tzdb].forEach(function (provider) {
      root.daymark.Settings.zoneProvider = provider;
      ["Asia/Tokyo", "America/New_York", "Australia/Adelaide"].forEach(function (name) {
        process.env.TZ = name;
        checkZone("changed to " + name);
        if (DateTime.now().zoneName !== name) faults.push("the change to " + name + " is missed");
      });
    });
  }
  (typeof print === "function" ? print : root.console.log)(JSON.stringify(faults));
})(this);

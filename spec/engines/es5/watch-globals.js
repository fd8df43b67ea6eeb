// Loaded before the library, to find what the library adds to the global object or changes in the built-ins.
(function (root) {
  var NAMES = "Object Function Array String Number Boolean Date RegExp Error Math JSON Intl".split(" ");

  function snapshot() {
    var members = {};
    function record(label, object) {
      Object.getOwnPropertyNames(object).forEach(function (key) {
        var descriptor = Object.getOwnPropertyDescriptor(object, key) || {};
        // Other values, such as RegExp.$1, change in ordinary use.
        members[label + "." + key] = typeof descriptor.value === "function" ? descriptor.value : null;
      });
    }
    NAMES.forEach(function (name) {
      members[name] = root[name];
      if (root[name]) record(name, root[name]);
      if (root[name] && root[name].prototype) record(name + ".prototype", root[name].prototype);
    });
    Object.getOwnPropertyNames(root).forEach(function (name) {
      if (NAMES.indexOf(name) < 0) members[name] = null;
    });
    return members;
  }

  root.engineTest = {
    groups: {},
    changedGlobals: function () {
      var after = snapshot();
      return Object.keys(before)
        .concat(Object.keys(after))
        .filter(function (key, index, keys) {
          return before[key] !== after[key] && keys.indexOf(key) === index;
        })
        .sort();
    },
  };
  var before = snapshot();
})(typeof global === "object" ? global : this);

const daymark = require("../../../dist/index.js");

// Made on first use, so that the time to load is that of the core alone.
let bound;
let withTzdb;

module.exports = {
  ...require("./luxon-api")(daymark),
  context({ epochMs, zone }) {
    bound ??= daymark.createContext({ defaultLocale: "de" });
    return bound.DateTime.fromMillis(epochMs, { zone }).hour;
  },
  tzdb({ epochMs, zone }) {
    withTzdb ??= daymark.createContext({ zoneProvider: require("../../../dist/tzdb.js").tzdb });
    return withTzdb.DateTime.fromMillis(epochMs, { zone }).hour;
  },
};

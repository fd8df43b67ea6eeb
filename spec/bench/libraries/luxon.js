const operations = require("./luxon-api")(require("luxon"));

// Luxon has neither contexts nor providers, so its plain way stands in for both.
module.exports = { ...operations, context: operations.namedHour, tzdb: operations.namedHour };

module.exports = require("./temporal-api")(require("temporal-polyfill").Temporal);

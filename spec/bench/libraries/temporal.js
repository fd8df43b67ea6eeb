module.exports = require("./temporal-api")(globalThis.Temporal);

// The exhaustive checks, over every zone or language, which take too long for `npm test`.
module.exports = { ...require("./jest.config"), testMatch: ["<rootDir>/spec/**/*.sweep.ts"] };

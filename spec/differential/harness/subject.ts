import * as path from "node:path";

/** The Daymark under test: the source, or the file that DIFFERENTIAL_LIBRARY names from the project's root. */
export const Daymark = require(path.resolve(__dirname, "../../..", process.env.DIFFERENTIAL_LIBRARY ?? "src"));

export const IS_SLIM = /slim/.test(process.env.DIFFERENTIAL_LIBRARY ?? "");

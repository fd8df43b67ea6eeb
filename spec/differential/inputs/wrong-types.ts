import { js } from "../harness/code";

/** Arguments that no signature asks for, as untyped callers pass them. */
export const WRONG = [
  undefined,
  null,
  NaN,
  Infinity,
  true,
  false,
  0,
  7,
  -1,
  1.5,
  "",
  "5",
  "nonsense",
  {},
  [],
  [3],
  js`new Date(0)`,
];

/** Values for a boolean option. */
export const FLAG = [true, true, true, true, false, false, false, undefined, null, 1, 0];

import { checkExpansions, checkLetterCase, checkMacros, checkNames } from "./language-checks";
import { allLanguages } from "./languages";

describe.each(allLanguages())("in %s", (locale) => {
  test("name tokens print what Luxon's do", () => checkNames(locale));
  test("names read in any letter case", () => checkLetterCase(locale));
  test("macros expand as in Luxon, and the result prints and reads", () => checkExpansions(locale));
  // These write a month in a whole date otherwise than beside a day, where tokens take their names from.
  if (!["bua", "dz", "rw"].includes(locale)) test("macros read what they print", () => checkMacros(locale));
});

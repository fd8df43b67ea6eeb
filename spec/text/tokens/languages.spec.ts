import { checkExpansions, checkLetterCase, checkMacros, checkNames } from "./language-checks";
import { SOME_LANGUAGES } from "./languages";

describe.each(SOME_LANGUAGES)("in %s", (locale) => {
  test("name tokens print what Luxon's do", () => checkNames(locale));
  test("names read in any letter case", () => checkLetterCase(locale));
  test("macros expand as in Luxon, and the result prints and reads", () => checkExpansions(locale));
  test("macros read what they print", () => checkMacros(locale));
});

/** Languages of many scripts and grammars, for the quick specs. */
export const SOME_LANGUAGES = "en-US es fr-CA fi ru el tr ja ar-EG th fa eu nn".split(" ");

/** Every language that Intl has, and the regions and scripts whose patterns differ most from their language's. */
export function allLanguages() {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const codes = [...pairs, ...pairs.flatMap((pair) => letters.map((third) => pair + third))];
  const variants = "en-US en-GB en-CA fr-CA pt-PT es-MX de-AT zh-TW zh-HK sr-Latn uz-Cyrl az-Cyrl ff-Adlm ar-EG ar-SA";
  return [...Intl.DateTimeFormat.supportedLocalesOf(codes).filter((tag) => !tag.includes("-")), ...variants.split(" ")];
}

/** Whether the language prints whole dates in a calendar other than the Gregorian. */
export function hasOwnCalendar(locale) {
  return new Intl.DateTimeFormat(locale).resolvedOptions().calendar !== "gregory";
}

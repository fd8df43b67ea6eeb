// Intl has no list of its locales, so they are found by asking for every language, script and region.
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
const REGION_NAMES = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
const REGIONS = [...PAIRS.map((pair) => pair.toUpperCase()), "001", "150", "419"].filter(
  (region) => REGION_NAMES.of(region) !== undefined,
);

function allLanguages() {
  const codes = [...PAIRS, ...PAIRS.flatMap((pair) => LETTERS.map((third) => pair + third))];
  return [...new Set(Intl.DateTimeFormat.supportedLocalesOf(codes).filter((tag) => !tag.includes("-")))];
}

function scriptsOf(languages) {
  return [...new Set([...languages.map((language) => new Intl.Locale(language).maximize().script), "Hant", "Adlm"])];
}

/** The locales of some languages for which Intl has data of their own. */
function localesOf(languages) {
  const scripts = scriptsOf(languages);
  const isOwn = (tag) => new Intl.ListFormat(tag).resolvedOptions().locale === tag;
  const below = (tags, subtags) => tags.flatMap((tag) => subtags.map((subtag) => `${tag}-${subtag}`).filter(isOwn));
  const parents = [...languages, ...below(languages, scripts)];
  return [...parents, ...below(parents, REGIONS)];
}

module.exports = { REGIONS, allLanguages, localesOf };

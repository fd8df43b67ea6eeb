import { instants, mismatches, OTHER_OPTIONS, PRESETS } from "./template-cases";

const letters = [..."abcdefghijklmnopqrstuvwxyz"];
const twoLetters = letters.flatMap((first) => letters.map((second) => first + second));
const REGIONAL = "en-GB en-CA fr-CA de-CH es-MX pt-PT zh-TW zh-HK ar-EG sr-Latn ff-Adlm haw ksh kok fil yue ccp dsb";
const TAGS = [...new Set(Intl.DateTimeFormat.supportedLocalesOf(twoLetters)), ...REGIONAL.split(" ")];

test.each(TAGS.map((tag, index) => [tag, index]))("every format's text and parts are Intl's in %s", (tag, index) => {
  const epochsMs = instants(250, index + 1);
  expect([...PRESETS, ...OTHER_OPTIONS].flatMap((options) => mismatches(tag, options, epochsMs))).toEqual([]);
});

import { DateTime } from "../../src";
import { rowsUnder } from "./files";

const PAGE = "docs/formatting.md";
const SAMPLE = DateTime.fromISO("2024-03-05T14:07:09.045", { zone: "America/New_York", locale: "en-US" });
const plain = (text: string) => text.replace(/\s/g, " ");

test.each(rowsUnder(PAGE, "Preset"))("the preset %s prints what the manual shows", (name, macro, shown) => {
  expect(plain(SAMPLE.toLocaleString(DateTime[name]))).toBe(shown);
  if (macro) expect(plain(SAMPLE.toFormat(macro))).toBe(shown);
});

test.each(rowsUnder(PAGE, "Tokens"))("the tokens %s print what the manual shows", (tokens, _, shown) => {
  expect(SAMPLE.toFormat(tokens)).toBe(shown);
});

test("the tables have every preset and every token", () => {
  const presets = Object.keys(DateTime).filter((name) => /^(DATE|TIME)/.test(name));
  expect(rowsUnder(PAGE, "Preset").map(([name]) => name)).toEqual(presets);

  const listed = [
    ...rowsUnder(PAGE, "Preset").map((row) => row[1]),
    ...rowsUnder(PAGE, "Tokens").flatMap((row) => row[0].split(", ")),
  ];
  const letters = [..."abcdefghijklmnopqrstuvwxyz"].flatMap((letter) => [letter, letter.toUpperCase()]);
  const runs = letters.flatMap((letter) => [1, 2, 3, 4, 5, 6].map((length) => letter.repeat(length)));
  expect(runs.filter((run) => SAMPLE.toFormat(run) !== run && !listed.includes(run))).toEqual([]);
});

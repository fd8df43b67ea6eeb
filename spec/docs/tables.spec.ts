import * as fs from "node:fs";
import * as path from "node:path";
import { DateTime } from "../../src";
import { ROOT } from "./files";

const SAMPLE = DateTime.fromISO("2024-03-05T14:07:09.045", { zone: "America/New_York", locale: "en-US" });
const plain = (text: string) => text.replace(/\s/g, " ");

/** The rows of the table in docs/formatting.md whose first column has this heading. */
function rowsUnder(heading: string): string[][] {
  const blocks = fs.readFileSync(path.join(ROOT, "docs/formatting.md"), "utf8").split("\n\n");
  const lines = blocks.find((block) => block.startsWith(`| ${heading} `))!.split("\n");
  return lines.slice(2).map((line) =>
    line
      .replace(/`/g, "")
      .split(/ *\| */)
      .slice(1, -1),
  );
}

test.each(rowsUnder("Preset"))("the preset %s prints what the manual shows", (name, macro, shown) => {
  expect(plain(SAMPLE.toLocaleString(DateTime[name]))).toBe(shown);
  if (macro) expect(plain(SAMPLE.toFormat(macro))).toBe(shown);
});

test.each(rowsUnder("Tokens"))("the tokens %s print what the manual shows", (tokens, _, shown) => {
  expect(SAMPLE.toFormat(tokens)).toBe(shown);
});

test("the tables have every preset and every token", () => {
  const presets = Object.keys(DateTime).filter((name) => /^(DATE|TIME)/.test(name));
  expect(rowsUnder("Preset").map(([name]) => name)).toEqual(presets);

  const listed = [
    ...rowsUnder("Preset").map((row) => row[1]),
    ...rowsUnder("Tokens").flatMap((row) => row[0].split(", ")),
  ];
  const letters = [..."abcdefghijklmnopqrstuvwxyz"].flatMap((letter) => [letter, letter.toUpperCase()]);
  const runs = letters.flatMap((letter) => [1, 2, 3, 4, 5, 6].map((length) => letter.repeat(length)));
  expect(runs.filter((run) => SAMPLE.toFormat(run) !== run && !listed.includes(run))).toEqual([]);
});

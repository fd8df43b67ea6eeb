import * as fs from "node:fs";
import * as path from "node:path";

export const ROOT = path.resolve(__dirname, "../..");

/** The files under a folder, as paths from the root. */
export function filesIn(folder: string, extension: string): string[] {
  const names = fs.readdirSync(path.join(ROOT, folder), { recursive: true, encoding: "utf8" });
  return names.filter((name) => name.endsWith(extension)).map((name) => path.posix.join(folder, name));
}

/** The README and the manual. The API reports in docs/api are not pages. */
export const PAGES = ["README.md", ...filesIn("docs", ".md").filter((file) => path.dirname(file) === "docs")];

export const read = (file: string) => fs.readFileSync(path.join(ROOT, file), "utf8");

/** The rows of the table on a page whose first column has this heading. */
export function rowsUnder(page: string, heading: string): string[][] {
  const blocks = read(page).split("\n\n");
  const lines = blocks.find((block) => block.startsWith(`| ${heading} `))!.split("\n");
  return lines.slice(2).map((line) =>
    line
      .replace(/`/g, "")
      .split(/ *\| */)
      .slice(1, -1),
  );
}

import * as fs from "node:fs";
import * as path from "node:path";
import { PAGES, ROOT } from "./files";

const proseOf = (file: string) => fs.readFileSync(file, "utf8").replace(/^```[\s\S]*?^```/gm, "");
const linksOf = (file: string) => [...proseOf(file).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map((match) => match[1]);
const anchorsOf = (file: string) =>
  [...proseOf(file).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replace(/ /g, "-"),
  );

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const file = path.join(ROOT, page);
  const broken = linksOf(file).filter((link) => {
    const [name, anchor] = link.split("#");
    const target = name ? path.resolve(path.dirname(file), name) : file;
    return !fs.existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test("the README and the site list every page of the manual", () => {
  const manual = PAGES.filter((page) => page !== "README.md");
  expect(linksOf(path.join(ROOT, "README.md"))).toEqual(expect.arrayContaining(manual));
  const sidebar = Object.values(require("../../docs/site.contents.json")).flat();
  expect(sidebar.map((name) => `docs/${name}.md`)).toEqual(expect.arrayContaining(manual));
});

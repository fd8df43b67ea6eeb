import * as path from "node:path";
import { BundledLocaleProvider } from "../../providers/locales";
import { filesIn, read, rowsUnder } from "./files";

const PAGE = "docs/locale-packs.md";

test("the manual counts and lists the packs that are shipped", () => {
  const shipped = filesIn("providers/locales/data", ".json").map((file) => path.basename(file, ".json"));
  const [, count, list] = /There are (\d+) packs[^:]*:([^.]*)/.exec(read(PAGE))!;
  expect(list.match(/[\w-]+/g)!.sort()).toEqual(shipped.sort());
  expect(Number(count)).toBe(shipped.length);
});

test.each(rowsUnder(PAGE, "Tag"))("%s, with %s loaded, is served by %s", (tag, loaded, served) => {
  const packs = loaded.split(", ").map((name) => require(`../../providers/locales/data/${name}.json`));
  expect(new BundledLocaleProvider(packs).resolve(tag) ?? "English").toBe(served);
});

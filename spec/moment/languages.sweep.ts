import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { hasMomentsMonths } from "./month-checks";

function isKnownToIntl(tag) {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    // Some of Moment's names, such as "x-pseudo", are no language tags.
    return false;
  }
}

test("long month names are Moment's in each of its languages that the manual does not list", () => {
  const tags = readdirSync(join(dirname(require.resolve("moment")), "locale"))
    .filter((file) => file.endsWith(".js"))
    .map((file) => file.slice(0, -3))
    .filter(isKnownToIntl);
  const manual = readFileSync(join(__dirname, "../../docs/from-moment.md"), "utf8");
  const row = manual.split("\n").find((line) => line.startsWith("| `MMMM`"));
  expect(tags.length).toBeGreaterThan(100);
  expect(tags.filter((tag) => !hasMomentsMonths(tag) && !row.includes("`" + tag + "`"))).toEqual([]);
});

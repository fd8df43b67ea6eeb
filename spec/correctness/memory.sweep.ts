import { execFileSync } from "node:child_process";
import { join } from "node:path";

test.each([
  [30_000, "unknown zones", 1],
  [100_000, "printed formats", 4],
  [100_000, "parsed formats", 4],
  [2500, "long formats", 4],
  [400_000, "instants in one zone", 16],
  [400_000, "instants in every zone", 16],
  [10_000, "locales", 4],
])("%i %s keep under %i MB", (count, flood, megabytes) => {
  const args = ["--expose-gc", join(__dirname, "measure-memory.js"), flood, `${count}`];
  const bytes = parseInt(execFileSync(process.execPath, args, { encoding: "utf8" }));
  expect(bytes).toBeLessThan(megabytes * 1e6);
});

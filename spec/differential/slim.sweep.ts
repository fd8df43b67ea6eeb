// The build also shortens internal names, so this is the proof of that step too.
import { CLEAN_RUN, fullRun } from "./harness/full-run";

test("the built daymark/slim agrees with Luxon on every probe", () => {
  expect(fullRun("--library", "dist/slim.js")).toMatch(CLEAN_RUN);
});

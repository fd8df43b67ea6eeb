import { CLEAN_RUN, fullRun } from "./harness/full-run";

test("every probe agrees with Luxon on all of its cases", () => {
  expect(fullRun()).toMatch(CLEAN_RUN);
});

// Runs a sample of every probe in Luxon and in Daymark. luxon.sweep.ts runs them in full, and run.js on any seed.
import { FEATURES } from "./features";
import { report } from "./harness/compare";

const SHARE = 0.05;

describe.each(Object.entries(FEATURES))("%s", (_feature, probes) => {
  test.each(probes.map((probe) => [probe.title, probe] as const))("%s agrees with Luxon", (_title, probe) => {
    expect(report(probe, "daymark", SHARE)).toBe("");
  });
});

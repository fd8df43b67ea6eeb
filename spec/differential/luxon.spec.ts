// Runs every probe in Luxon and in Daymark. DIFFERENTIAL_SEED picks other cases; DIFFERENTIAL_SCALE=10 runs ten times as many.
import { FEATURES } from "./features";
import { report, SCALE, SEED } from "./harness/compare";

describe.each(Object.entries(FEATURES))("%s", (_feature, probes) => {
  test.each(probes.map((probe) => [probe.title, probe] as const))("%s agrees with Luxon", (_title, probe) => {
    expect.assertions(1);
    const differences = report(probe);
    expect(differences && `DIFFERENTIAL_SEED=${SEED} DIFFERENTIAL_SCALE=${SCALE}\n${differences}`).toBe("");
  });
});

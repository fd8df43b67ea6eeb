import { sweepZone } from "./sweep";

// `npm run test:sweep` does this for every zone.
test.each(["Pacific/Apia", "Australia/Lord_Howe", "America/Sao_Paulo", "Africa/Monrovia"])(
  "%s is right at every transition from 1850 to 2037",
  (zone) => {
    const { faults, transitions } = sweepZone(zone);
    expect(faults).toEqual([]);
    expect(transitions).toBeGreaterThan(1);
  },
);

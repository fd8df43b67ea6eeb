// The inputs are made once, from a fixed seed, and handed to every library as JSON.

const ZONES = [
  "America/New_York",
  "America/Los_Angeles",
  "Europe/Berlin",
  "Europe/London",
  "Asia/Kolkata",
  "Asia/Tokyo",
  "Australia/Sydney",
  "Pacific/Auckland",
];
const DAY_MS = 86_400_000;
const WARM_COUNT = 3000;
const COLD_COUNT = 40_000;

/** Whole numbers from `min` up to but not including `max`, by Lehmer's generator. */
function seededIntegers() {
  let state = 20_240_305;
  const next = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  return (min, max) => min + Math.floor(next() * (max - min));
}

const pad = (value) => String(value).padStart(2, "0");

function warmInputs() {
  const between = seededIntegers();
  const clocks = ZONES.map(
    (timeZone) => new Intl.DateTimeFormat("en", { timeZone, hour: "numeric", hourCycle: "h23" }),
  );
  const inputs = [];
  while (inputs.length < WARM_COUNT) {
    const zoneIndex = between(0, ZONES.length);
    // Never a whole second, where some libraries leave the fraction out of ISO text.
    const epochMs = between(Date.UTC(2010, 0) / 1000, Date.UTC(2025, 0) / 1000) * 1000 + between(1, 1000);
    // The libraries disagree about skipped and repeated wall times, which these zones have before 04:00.
    if (Number(clocks[zoneIndex].format(epochMs)) < 4) continue;
    const [year, month, day] = [between(2010, 2025), between(1, 13), between(1, 29)];
    const [hour, minute] = [between(4, 24), between(0, 60)];
    inputs.push({
      zone: ZONES[zoneIndex],
      epochMs,
      laterMs: epochMs + between(0, 400) * DAY_MS + between(2 * 3_600_000, 22 * 3_600_000),
      iso: new Date(epochMs).toISOString().replace("Z", ["Z", "+01:00", "-08:00", "+05:30"][between(0, 4)]),
      year,
      month,
      day,
      hour,
      minute,
      text: `${pad(day)}/${pad(month)}/${year} ${pad(hour)}:${pad(minute)}`,
      duration: `PT${between(1, 24)}H${between(1, 60)}M${between(1, 60)}S`,
    });
  }
  return inputs;
}

function coldInputs() {
  const between = seededIntegers();
  const zones = Intl.supportedValuesOf("timeZone");
  return Array.from({ length: COLD_COUNT }, () => ({
    zone: zones[between(0, zones.length)],
    epochMs: between(0, Date.UTC(2030, 0) / 1000) * 1000,
  }));
}

/** One input: shuffled spans, of which about half overlap another. */
function spans(count) {
  const between = seededIntegers();
  const list = Array.from({ length: count }, () => {
    const startMs = Date.UTC(2010, 0) + between(0, count * 3600) * 1000;
    return [startMs, startMs + between(1, 3600) * 1000];
  });
  return [list];
}

module.exports = {
  warm: warmInputs,
  cold: coldInputs,
  spans10k: () => spans(10_000),
  spans100k: () => spans(100_000),
};

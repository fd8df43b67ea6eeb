const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

// Instants at which a zone changes its offset: plain gaps and folds, half hours, midnights and whole days.
const TRANSITIONS = Object.entries({
  "America/New_York": ["2024-03-10T07:00Z", "2024-11-03T06:00Z", "2017-03-12T07:00Z", "1883-11-18T17:00Z"],
  "Europe/London": ["2021-03-28T01:00Z", "2021-10-31T01:00Z"],
  "Europe/Paris": ["2023-03-26T01:00Z", "2023-10-29T01:00Z"],
  "Australia/Lord_Howe": ["2022-04-02T15:00Z", "2022-10-01T15:30Z"],
  "America/Sao_Paulo": ["2017-10-15T03:00Z", "2018-02-18T02:00Z"],
  "America/Havana": ["2023-03-12T05:00Z", "2023-11-05T05:00Z"],
  "Pacific/Apia": ["2011-12-30T10:00Z"],
  "America/Caracas": ["2007-12-09T07:00Z", "2016-05-01T07:00Z"],
}).flatMap(([zone, texts]) => texts.map((text) => ({ zone, epochMs: Date.parse(text) })));

/** A zone, and an instant at or around one of its transitions. */
export function nearTransition(random) {
  const { zone, epochMs } = random.pick(TRANSITIONS);
  const stepsMs = random.int(-5, 5) * (HOUR_MS / 2) + random.pick([0, 0, 0, 0, -1, 1, 7, -30]) * DAY_MS;
  return { zone, epochMs: epochMs + stepsMs + random.pick([0, 0, -1, 1, 754_321]) };
}

export function year(random) {
  const rare = [0, 1, 4, 50, 99, 100, 999, 1582, 1850, 1900, 2100, 9999, 10000, 12345, -1, -44, -2000, -12345, 200000];
  return random.mostly(() => random.int(1965, 2040), rare, 0.08);
}

export function epochMs(random) {
  const date = new Date(0);
  const day = random.mostly(() => random.int(1, 28), [1, 2, 3, 28, 29, 30, 31], 0.45);
  date.setUTCFullYear(
    year(random),
    random.mostly(() => random.int(0, 11), [0, 1, 11], 0.3),
    day,
  );
  const precisionMs = random.pick([1, 1, 1, 10, 1000, 60_000, HOUR_MS, DAY_MS / 2]);
  return date.getTime() + Math.floor(random.int(0, DAY_MS - 1) / precisionMs) * precisionMs;
}

/** A distance in time, from nothing to decades, often close to a whole unit. */
export function spanMs(random) {
  const unitMs = random.pick([1, 1000, 60_000, HOUR_MS, DAY_MS, DAY_MS, 7 * DAY_MS, 30 * DAY_MS, 365 * DAY_MS]);
  const count = random.mostly([0, 1, 1, 2, 3], () => random.int(0, 40), 0.4);
  return count * unitMs + random.pick([0, 0, 1, Math.floor(unitMs / 2), unitMs - 1, random.int(0, unitMs)]);
}

// zdump as the oracle for zone rules.

import { execFile, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

export const FIXTURES = join(__dirname, "fixtures");
export const hasZdump = spawnSync("zdump", ["-i", "-c", "2000,2001", "UTC"]).status === 0;
export const yearMs = (year) => Date.UTC(year, 0, 1);

function secondsOf(text) {
  const [hours, minutes = 0, seconds = 0] = text.match(/\d\d/g).map(Number);
  return (text[0] === "-" ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds) + 0;
}

/** The output of `zdump -i` as each zone's periods. The first has no start. */
function parse(text) {
  const zones = new Map();
  let periods;
  for (const line of text.split(/\r?\n/).filter(Boolean)) {
    const [date, time, offset, abbreviation] = line.split("\t");
    if (line.startsWith("TZ=")) {
      zones.set(line.slice(4, -1), (periods = []));
      continue;
    }
    const offsetSeconds = secondsOf(offset) || 0;
    const startMs = date === "-" ? undefined : Date.parse(date) + (secondsOf(time) - offsetSeconds) * 1000;
    periods.push({ startMs, offsetSeconds, abbreviation: abbreviation?.replace(/"/g, "") || offset });
  }
  return zones;
}

export async function zdump(names, fromYear, untilYear) {
  const args = ["-i", "-c", `${fromYear},${untilYear}`, ...names];
  return parse((await promisify(execFile)("zdump", args, { maxBuffer: 1e8 })).stdout);
}

/** What zdump printed for the fixtures, from 1800 to the end of 2100. */
export const recorded = parse(readFileSync(join(FIXTURES, "zdump.txt"), "utf8"));

/** Every answer of the rules that differs from zdump's periods, between two instants. */
export function disagreements(rules, allPeriods, fromMs = yearMs(1800), untilMs = yearMs(2101)) {
  const found = [];
  const check = (method, epochMs, expected, within = (value) => value) => {
    const actual = within(rules[method](epochMs));
    if (!Object.is(actual, expected)) found.push(`${rules.name} ${method}(${epochMs}): ${actual}, not ${expected}`);
  };
  const inRange = (epochMs) => (epochMs > fromMs && epochMs < untilMs ? epochMs : undefined);
  const periods = allPeriods.filter(
    (period, index) => !(period.startMs >= untilMs || allPeriods[index + 1]?.startMs <= fromMs),
  );
  const changesMs = periods
    .filter((period, index) => index > 0 && period.offsetSeconds !== periods[index - 1].offsetSeconds)
    .map((period) => period.startMs);

  periods.forEach((period, index) => {
    const startMs = index === 0 ? fromMs : period.startMs;
    const endMs = periods[index + 1]?.startMs ?? untilMs;
    for (const epochMs of [startMs, startMs + 1, Math.floor((startMs + endMs) / 2), endMs - 1]) {
      check("offsetSecondsAt", epochMs, period.offsetSeconds);
      check("abbreviationAt", epochMs, period.abbreviation);
      const [nextMs, previousMs] = [changesMs.find((ms) => ms > epochMs), changesMs.findLast((ms) => ms < epochMs)];
      check("transitionAfter", epochMs, nextMs, inRange);
      check("transitionBefore", epochMs, previousMs, inRange);
    }
  });
  return found.slice(0, 5);
}

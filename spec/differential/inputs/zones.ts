import { js } from "../harness/code";

const COMMON = `America/New_York America/New_York America/Los_Angeles Europe/London Europe/Paris Asia/Tokyo Asia/Kolkata
  Australia/Sydney America/Sao_Paulo`.split(/\s+/);
const ODD = `Australia/Lord_Howe Pacific/Apia Pacific/Kiritimati Pacific/Chatham Asia/Kathmandu America/St_Johns
  America/Havana America/Santiago Atlantic/Azores Africa/Casablanca Africa/Monrovia Europe/Dublin Antarctica/Troll
  Asia/Tehran America/Caracas America/Argentina/Buenos_Aires America/Port-au-Prince Etc/GMT+8 Etc/GMT-14 Etc/UTC EST5EDT
  EST CET US/Pacific Asia/Calcutta america/new_york EUROPE/PARIS`.split(/\s+/);
const EVERY = Intl.supportedValuesOf("timeZone");
const FIXED = "utc UTC UTC gmt UTC+3 UTC-8 utc+5:30 UTC-3:30 UTC+05:45 UTC+14 UTC-12 UTC+0 UTC-0:30".split(" ");

export const BAD_ZONES = [
  ...["Mars/Olympus", "", " UTC", "UTC+", "UTC+5:3", "UTC+530", "GMT+3", "Z", "America/", "Europe/Paris ", "+05:30"],
  ...[{}, true, [], js`new InvalidZone("x")`, js`IANAZone.create("No/Where")`],
];

export const namedZone = (random) => random.mostly(COMMON, () => random.mostly(ODD, EVERY, 0.3), 0.5);

export const zoneObject = (random) =>
  random.draw([
    js`IANAZone.create(${namedZone(random)})`,
    js`new IANAZone(${namedZone(random)})`,
    js`FixedOffsetZone.instance(${random.int(-48, 56) * 15})`,
    js`FixedOffsetZone.utcInstance`,
    js`SystemZone.instance`,
    js`new SummerZone()`,
    js`new WrappedZone(${random.pick(COMMON)})`,
    js`duckZone(${random.pick([0, 120, -210])})`,
    js`Luxon.IANAZone.create(${random.pick(COMMON)})`,
    js`Luxon.FixedOffsetZone.instance(${random.pick([0, 60, 330])})`,
  ]);

export function zone(random) {
  if (random.chance(0.58)) return namedZone(random);
  if (random.chance(0.55)) return random.pick(FIXED);
  return random.mostly(zoneObject, ["local", "system", "default", "SYSTEM", null, undefined, 0, 90, -300], 0.4);
}

export const anyZone = (random) => random.mostly(zone, BAD_ZONES, 0.06);

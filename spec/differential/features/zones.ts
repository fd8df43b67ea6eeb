import { js } from "../harness/code";
import { member } from "../harness/probe";
import { epochMs } from "../inputs/instants";
import { locale } from "../inputs/locales";
import { mistype } from "../inputs/technical-text";
import { WRONG } from "../inputs/wrong-types";
import { BAD_ZONES, namedZone, zoneObject } from "../inputs/zones";

const name = (random) =>
  random.mostly(
    () => mistype(random, namedZone(random), 0.15),
    ["UTC", "utc", "GMT", "UTC+3", ...BAD_ZONES.slice(0, 11), ...WRONG],
    0.3,
  );
const offsetMinutes = (random) =>
  random.mostly(() => random.int(-56, 56) * 15, [0, -0, 1, -1, 59, 1439, 1500, 30.5], 0.3);
const specifier = (random) =>
  mistype(
    random,
    random.pick([
      "UTC",
      "utc+6",
      "UTC-06",
      "UTC+5:30",
      "UTC-0:30",
      "UTC+05:45",
      "UTC-0",
      "UTC+25",
      "UTC+1:75",
      "GMT+1",
    ]),
    0.3,
  );

const INSTANCES = {
  Zone: () => js`new Zone()`,
  IANAZone: (random) => js`IANAZone.create(${random.mostly(namedZone, ["No/Where", "UTC"])})`,
  FixedOffsetZone: (random) => js`new FixedOffsetZone(${offsetMinutes(random)})`,
  SystemZone: () => js`SystemZone.instance`,
  InvalidZone: () => js`new InvalidZone("No/Where")`,
};

const instant = (random) => random.mostly(epochMs, [NaN, 8.64e15, -8.64e15, 1.5, -1], 0.05);

function instanceMembers([owner, instance]) {
  const runs = { Zone: 2, InvalidZone: 4, SystemZone: 50 }[owner] ?? 150;
  return [
    ...["type", "name", "ianaName", "isUniversal", "isValid"].map((key) =>
      member(`${owner}#${key}`, runs / 3, (random) => [instance(random)]),
    ),
    member(`${owner}#offset`, runs * 2, (random) => [instance(random), instant(random)]),
    member(`${owner}#formatOffset`, runs, (random) => [
      instance(random),
      instant(random),
      random.mostly(["narrow", "short", "techie"], ["long", undefined], 0.05),
    ]),
    member(`${owner}#offsetName`, runs, (random) => [
      instance(random),
      epochMs(random),
      random.some({ format: ["short", "long"], locale }, 0.8),
    ]),
    member(`${owner}#equals`, runs, (random) => [instance(random), random.mostly(instance, zoneObject, 0.5)]),
  ];
}

export const zones = [
  ...Object.entries(INSTANCES).flatMap(instanceMembers),
  member("IANAZone.create", 150, (random) => [name(random)]),
  member("IANAZone.isValidZone", 150, (random) => [name(random)]),
  member("IANAZone.isValidSpecifier", 150, (random) => [name(random)]),
  member("IANAZone.resetCache", 1, () => []),
  member("FixedOffsetZone.utcInstance", 1, () => []),
  member("FixedOffsetZone.instance", 60, (random) => [offsetMinutes(random)]),
  member("FixedOffsetZone.parseSpecifier", 200, (random) => [random.mostly(specifier, WRONG)]),
  member("SystemZone.instance", 2, () => []),
];

import * as Luxon from "luxon";
import * as Daymark from "../../src";
import { declarations } from "../types/luxon-declarations";
import { FEATURES } from "./features";

const probes = Object.values(FEATURES).flat();
const classes = Object.keys(Luxon).filter((name) => typeof Luxon[name] === "function");

function membersOf(owner: string) {
  const builtIn = ["name", "prototype", "length"];
  const statics = Object.getOwnPropertyNames(Luxon[owner]).filter((key) => !builtIn.includes(key));
  const onInstances = Object.getOwnPropertyNames(Luxon[owner].prototype).filter((key) => key !== "constructor");
  return [...statics.map((key) => `${owner}.${key}`), ...onInstances.map((key) => `${owner}#${key}`)];
}

function kindOf(api, member: string) {
  const [owner, key] = member.split(/[.#]/);
  let holder = member.includes("#") ? api[owner].prototype : api[owner];
  while (holder && !Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  if (!holder) return `${member} is missing`;
  return `${member} is a ${typeof Object.getOwnPropertyDescriptor(holder, key).value === "function" ? "method" : "property"}`;
}

test("Daymark exports all that Luxon does", () => {
  expect(Object.keys(Daymark)).toEqual(expect.arrayContaining(Object.keys(Luxon)));
});

describe.each(classes)("%s", (owner) => {
  const members = membersOf(owner);

  test("has every member of Luxon's", () => {
    expect(members.map((member) => kindOf(Daymark, member))).toEqual(members.map((member) => kindOf(Luxon, member)));
  });

  test("has a probe for every member", () => {
    expect(members.filter((member) => !probes.some((probe) => probe.member === member))).toEqual([]);
  });
});

test("the probes pass every option and field that @types/luxon lists", () => {
  const inputs = declarations().interfaces.filter(({ name }) => /(Options?|Units|Object|Input|Settings)$/.test(name));
  const keys = new Set(inputs.flatMap(({ properties }) => properties.map(({ name }) => name)));
  const sources = probes.flatMap((probe) => probe.cases("surface", 0.5).map(({ code }) => code.source)).join("\n");
  expect(keys.size).toBeGreaterThan(50);
  expect([...keys].filter((key) => !new RegExp(`[{ ]${key}: `).test(sources))).toEqual([]);
});

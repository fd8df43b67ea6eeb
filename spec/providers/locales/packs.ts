import fs from "node:fs";
import path from "node:path";
import { DateTime } from "luxon";
import { packLocale } from "../../../tools/pack/locale-pack";

export const DATA_DIRECTORY = path.join(__dirname, "../../../providers/locales/data");

export const TAGS = fs
  .readdirSync(DATA_DIRECTORY)
  .filter((name) => name.endsWith(".json"))
  .map((name) => name.slice(0, -5));

export function committedPack(tag) {
  return JSON.parse(fs.readFileSync(path.join(DATA_DIRECTORY, `${tag}.json`), "utf8"));
}

export const HAS_SAME_CLDR = committedPack("en").cldr === process.versions.cldr;

/** A pack with the data of this Node's Intl: the committed one if the CLDR release is the same, else a new one. */
export function comparablePack(tag) {
  return HAS_SAME_CLDR ? committedPack(tag) : packLocale(tag);
}

export const PRESETS = Object.getOwnPropertyNames(DateTime).filter((name) => /^(DATE|TIME)/.test(name));

export const WIDTHS = ["long", "short", "narrow"];

export function utc(epochMs) {
  return { epochMs, offsetSeconds: 0, zoneName: "UTC" };
}

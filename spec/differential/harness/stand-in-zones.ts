// Luxon's parsers take only letters and a few signs for a zone's name, so other names pass through them as letters.
import { Info } from "luxon";

const LETTERS = "ghijklmnop";
const PREFIX = "Coded/";

/** The name itself, or letters that stand in for it if it has digits. */
export function standIn(name: string) {
  return /[\d:]/.test(name)
    ? PREFIX +
        Buffer.from(name)
          .toString("hex")
          .replace(/\d/g, (digit) => LETTERS[digit])
    : name;
}

export const STAND_IN_ZONES = {
  "IANAZone.create": (original, name) => {
    if (!name?.startsWith?.(PREFIX)) return original(name);
    const hex = name.slice(PREFIX.length).replace(/[g-p]/g, (letter) => LETTERS.indexOf(letter));
    const written = Buffer.from(hex, "hex").toString();
    const zone = Info.normalizeZone(written);
    // Luxon writes such a name for any whole hour, with the sign reversed, but the tz database ends at -14 and +12.
    const [, sign, hours] = /^Etc\/GMT([+-])(.+)/.exec(written) ?? [];
    return zone.isValid || !sign ? zone : Info.normalizeZone(`UTC${sign === "+" ? "-" : "+"}${hours}`);
  },
};

const MAX_LINK_STEPS = 8;

// tzdata.zi leads these old names straight to a zone of another country, past the zone that took over the name.
const SUCCESSORS: Readonly<Record<string, string>> = {
  "Africa/Asmera": "Africa/Asmara",
  "Africa/Timbuktu": "Africa/Bamako",
  "America/Coral_Harbour": "America/Atikokan",
  "America/Virgin": "America/St_Thomas",
  "Antarctica/South_Pole": "Antarctica/McMurdo",
  "Atlantic/Jan_Mayen": "Arctic/Longyearbyen",
  Iceland: "Atlantic/Reykjavik",
  "Pacific/Ponape": "Pacific/Pohnpei",
  "Pacific/Truk": "Pacific/Chuuk",
  "Pacific/Yap": "Pacific/Chuuk",
};

/**
 * The primary name of each link, from the texts of tzdata.zi and zone.tab. As in ECMA-402, a link stays within its
 * country, and one that zone.tab lists, such as Europe/Vatican, is primary itself.
 */
export function readPrimaryNames(source: string, countryTable: string): Map<string, string> {
  const countryZones = new Set(countryTable.match(/(?<=^[A-Z]{2}\t\S+\t)\S+/gm));
  const targets = new Map<string, string>();
  for (const [, target, link] of source.matchAll(/^L (\S+) (\S+)/gm)) {
    if (!countryZones.has(link)) targets.set(link, countryZones.has(SUCCESSORS[link]) ? SUCCESSORS[link] : target);
  }
  // A link may lead to another link. The count ends a circle of them.
  const follow = (name: string, steps: number): string =>
    steps > 0 && targets.has(name) ? follow(targets.get(name)!, steps - 1) : name;
  return new Map([...targets.keys()].map((link: string) => [link, follow(link, MAX_LINK_STEPS)]));
}

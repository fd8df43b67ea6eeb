// Tabulates what each provider claims in this browser.
{
  const { playground } = window;
  const { byId, html } = playground;

  const HEADINGS = { intl: "Intl", tzdb: "tzdb", packs: "Packs", fallback: "Fallback" };
  const ZONE_FEATURES = {
    namedZones: "Named zones",
    systemZone: "This device's zone",
    zoneList: "A list of zones",
    transitions: "Own transitions",
    abbreviations: "Abbreviations",
  };
  const LOCALE_FEATURES = {
    languages: "Languages",
    numberingSystems: "Other digits",
    calendars: "Other calendars",
    zoneNames: "Long zone names",
    relativeTime: "Relative time",
    units: "Units and lists",
    weekRules: "Regional weeks",
  };

  function matrix(title, features, providers) {
    const claims = Object.values(providers).map(({ capabilities }) => capabilities);
    const row = (label, cells) => html("tr", {}, html("th", { scope: "row" }, label), ...cells);
    const answer = (isClaimed) => html("td", { class: isClaimed ? "yes" : "no" }, isClaimed ? "yes" : "no");
    const headings = [title, ...Object.keys(providers).map((key) => HEADINGS[key])];
    const versions = claims.map(({ dataVersion }) => html("td", {}, dataVersion ?? "–"));
    return html(
      "table",
      {},
      html("thead", {}, html("tr", {}, ...headings.map((text) => html("th", { scope: "col" }, text)))),
      html(
        "tbody",
        {},
        ...Object.entries(features).map(([key, label]) =>
          row(
            label,
            claims.map((claim) => answer(claim[key])),
          ),
        ),
        row("Data version", versions),
      ),
    );
  }

  playground.showCapabilities = async () => {
    const packs = [...(await playground.packsFor("en")), ...(await playground.packsFor("de"))];
    byId("matrices").replaceChildren(
      matrix("Zones", ZONE_FEATURES, playground.zoneProviders()),
      matrix("Locales", LOCALE_FEATURES, playground.localeProviders(packs)),
    );
  };
}

// The providers on offer. Locale packs are loaded when their language is first asked for.
{
  const { playground } = window;
  const { byId, html } = playground;

  // A page on a file URL cannot list a folder.
  const PACK_TAGS = `af am ar ar-EG ar-MA ar-SA bg bn ca cs da de de-AT de-CH el en en-001 en-150 en-AE en-AU en-CA
    en-GB en-IE en-IN en-JP en-NZ en-SE en-ZA es es-419 es-AR es-MX es-PA es-PR es-US et fi fil fr fr-CA fr-CH gu ha
    he hi hi-Latn hr hu id is it ja kk kk-Arab kn ko lt lv ml mr ms nb nl pa pa-Arab pl pt pt-PT ro ru sk sl sr
    sr-Latn sv sv-AX sv-FI sw ta te th tr uk ur vi zh zh-Hans-HK zh-Hans-MO zh-Hans-SG zh-HK zh-TW`.split(/\s+/);

  const loads = new Map();
  const languageOf = (tag) => tag.toLowerCase().split("-")[0];

  function loadPack(tag) {
    if (!loads.has(tag)) {
      const script = html("script", { src: new URL(`locales/${tag}.js`, byId("core").src) });
      const load = new Promise((resolve, reject) => {
        script.onload = () => resolve(window.daymarkLocaleData[tag]);
        script.onerror = () => reject(new Error(`the locale pack "${tag}" did not load`));
      });
      loads.set(tag, load);
      document.head.append(script);
    }
    return loads.get(tag);
  }

  let zoneProviders;

  playground.PACK_TAGS = PACK_TAGS;

  playground.zoneProviders = () =>
    (zoneProviders ??= {
      intl: new window.daymark.IntlZoneProvider(),
      tzdb: window.daymarkTzdb.tzdb,
      fallback: new window.daymark.FallbackZoneProvider(),
    });

  playground.localeProviders = (packs) => ({
    intl: new window.daymark.IntlLocaleProvider(),
    packs: new window.daymarkLocales.BundledLocaleProvider(packs),
    fallback: new window.daymark.FallbackLocaleProvider(),
  });

  /** Every pack of a tag's language, so that the provider can choose among its regions. */
  playground.packsFor = (tag) =>
    Promise.all(PACK_TAGS.filter((packTag) => languageOf(packTag) === languageOf(tag)).map(loadPack));
}

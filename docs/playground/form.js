// Wires the form to the rest of the page.
{
  const { playground } = window;
  const { byId, html } = playground;
  const form = byId("inputs");

  const SAMPLES = {
    "Skipped time": { text: "2024-03-10 02:30", zone: "America/New_York", disambiguation: "reject" },
    "Repeated time": { text: "2024-10-27 02:30", disambiguation: "later" },
    Ambiguous: { text: "03/05/2024", locale: "" },
    "Lost day": { text: "2011-12-31", zone: "Pacific/Apia", zoneProvider: "tzdb" },
    "No Intl": {
      text: "5 марта 2024",
      reader: "fromFormat",
      pattern: "d MMMM yyyy",
      zone: "Asia/Almaty",
      locale: "ru",
      zoneProvider: "tzdb",
      localeProvider: "packs",
    },
  };

  const suggest = (id, values) => byId(id).replaceChildren(...values.map((value) => html("option", { value })));
  let latestUpdate = 0;
  let listedProvider;

  async function update() {
    const thisUpdate = ++latestUpdate;
    const state = Object.fromEntries(new FormData(form));
    try {
      const packs =
        state.localeProvider === "packs" ? await playground.packsFor(state.locale.trim() || navigator.language) : [];
      // More was typed while the packs loaded.
      if (thisUpdate !== latestUpdate) return;
      const context = window.daymark.createContext({
        zoneProvider: playground.zoneProviders()[state.zoneProvider],
        localeProvider: playground.localeProviders(packs)[state.localeProvider],
      });
      if (listedProvider !== state.zoneProvider) suggest("zones", context.Info.zoneNames());
      listedProvider = state.zoneProvider;

      const date = playground.showResult(state, context);
      if (date.isValid) return playground.showYear(date, date);
      // A time that was rejected for a gap or a fold still has a year worth seeing.
      const near = playground.read({ ...state, disambiguation: "" }, context);
      playground.showYear(near.isValid ? near : context.DateTime.local({ zone: state.zone.trim() || undefined }));
    } catch (error) {
      playground.showError(error);
      playground.showYear();
    }
  }

  function sampleButton([label, values]) {
    const button = html("button", { type: "button" }, label);
    button.addEventListener("click", () => {
      form.reset();
      for (const [name, value] of Object.entries(values)) form.elements[name].value = value;
      update();
    });
    return button;
  }

  if (window.daymark && window.daymarkTzdb && window.daymarkLocales) {
    byId("samples").append(...Object.entries(SAMPLES).map(sampleButton));
    suggest("locales", playground.PACK_TAGS);
    form.addEventListener("input", update);
    form.addEventListener("submit", (event) => event.preventDefault());
    window.addEventListener("resize", update);
    update();
    playground.showCapabilities().catch((error) => byId("matrices").replaceChildren(error.message));
  } else {
    byId("unbuilt").hidden = false;
    document.querySelector("main").hidden = true;
  }
}

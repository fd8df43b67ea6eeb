// Reads the typed date, and shows either its outputs or why it cannot be read.
{
  const { playground } = window;
  const { byId, html } = playground;

  const ADVICE = {
    unparsable: "Try another choice under “Read as”.",
    "ambiguous date": "Type a locale, such as en-US or en-GB.",
    "unsupported zone": "Check the zone's name, or choose another zone provider.",
    "skipped time": "Choose Earlier or Later under “Gaps and folds”.",
    "repeated time": "Choose Earlier or Later under “Gaps and folds”.",
  };

  function argumentsOf({ text, reader, pattern, zone, locale, disambiguation }) {
    const chosen = Object.entries({ zone: zone.trim(), locale: locale.trim(), disambiguation });
    const options = Object.fromEntries(chosen.filter(([, value]) => value));
    return reader === "fromFormat" ? [text, pattern, options] : [text, options];
  }

  function sourceOf(value) {
    if (typeof value !== "object") return JSON.stringify(value);
    const members = Object.entries(value).map(([name, member]) => `${name}: ${sourceOf(member)}`);
    return members.length ? `{ ${members.join(", ")} }` : "{}";
  }

  function outputsOf(date, { pattern }, { DateTime }) {
    return [
      ["Your pattern", date.toFormat(pattern)],
      ["Short", date.toLocaleString(DateTime.DATETIME_SHORT)],
      ["Relative", date.toRelative()],
      ["Zone", `${date.zoneAbbreviation}, ${date.isInDST ? "daylight saving" : "standard"} time`],
      ["Printed in", Object.values(date.resolvedLocaleOptions()).join(", ")],
      ["ISO 8601", date.toISO({ extendedZone: true })],
      ["ISO week", date.toISOWeekDate()],
      ["RFC 2822", date.toRFC2822()],
      ["HTTP", date.toHTTP()],
      ["SQL", date.toSQL()],
      ["Unix time, ms", String(date.toMillis())],
    ];
  }

  function patternDetails(state, { DateTime }) {
    const [text, pattern, options] = argumentsOf(state);
    const { tokens, rawMatches, result } = DateTime.fromFormatExplain(text, pattern, options);
    return [
      ["Tokens", tokens.map(({ literal, val }) => (literal ? `'${val}'` : val.replace(/ /g, "␣"))).join(" · ")],
      rawMatches
        ? ["Fields read", sourceOf(result)]
        : ["Text that fits", DateTime.utc(2024, 3, 5, 14, 7).toFormat(pattern, options)],
    ];
  }

  function show(isValid, headline, explanation, rows) {
    byId("result").classList.toggle("invalid", !isValid);
    byId("headline").textContent = byId("echo").textContent = headline;
    byId("explanation").textContent = explanation;
    const cells = rows.flatMap(([name, value]) => [html("dt", {}, name), html("dd", {}, html("bdi", {}, value))]);
    byId("outputs").replaceChildren(...cells);
  }

  playground.showError = (error) => show(false, "Error", error.message, []);

  playground.read = (state, { DateTime }) => DateTime[state.reader](...argumentsOf(state));

  /** Gives the date, valid or not. */
  playground.showResult = (state, context) => {
    byId("call").textContent = `DateTime.${state.reader}(${argumentsOf(state).map(sourceOf).join(", ")})`;
    const date = playground.read(state, context);
    if (date.isValid) {
      show(true, date.toLocaleString(context.DateTime.DATETIME_HUGE), "", outputsOf(date, state, context));
    } else {
      const advice = ADVICE[date.invalidReason];
      const rows = state.reader === "fromFormat" ? patternDetails(state, context) : advice ? [["Next", advice]] : [];
      show(false, `Invalid: ${date.invalidReason}`, date.invalidExplanation ?? "", rows);
    }
    return date;
  };
}

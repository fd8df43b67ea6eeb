// Draws a zone's offsets over one year, and lists its transitions in words.
{
  const { playground } = window;
  const { byId, html, svg } = playground;

  const HEIGHT = 170;
  const MARGIN = { top: 44, right: 8, bottom: 44, left: 62 };
  const offsetText = (date) => date.toFormat("ZZ");

  /** The start of the year, then each transition in it. */
  function periodStarts(start, end) {
    const starts = [start];
    for (let next = start.nextTransition(); next?.isValid && next <= end; next = next.nextTransition()) {
      starts.push(next);
    }
    return starts;
  }

  function draw(starts, end, marked) {
    const width = byId("timeline").clientWidth;
    const [start] = starts;
    const levels = [...new Map(starts.map((date) => [date.offset, date])).values()].sort((a, b) => b.offset - a.offset);
    const baseY = HEIGHT - 24;
    const x = (date) => MARGIN.left + ((date - start) / (end - start)) * (width - MARGIN.left - MARGIN.right);
    // Levels are evenly spaced, so that the labels of close offsets do not collide.
    const y = (date) => {
      const rank = levels.findIndex(({ offset }) => offset === date.offset);
      const share = levels.length > 1 ? rank / (levels.length - 1) : 0.5;
      return MARGIN.top + share * (HEIGHT - MARGIN.top - MARGIN.bottom);
    };

    const months = Array.from({ length: 12 }, (_, index) => start.plus({ months: index })).flatMap((month) => [
      svg("line", { class: "grid", x1: x(month), x2: x(month), y1: 24, y2: baseY }),
      svg(
        "text",
        { x: x(month.plus({ days: 15 })), y: HEIGHT - 6, "text-anchor": "middle" },
        month.toFormat(width < 640 ? "LLLLL" : "LLL"),
      ),
    ]);
    const labels = levels.map((date) =>
      svg("text", { x: MARGIN.left - 8, y: y(date) + 4, "text-anchor": "end" }, offsetText(date)),
    );
    const steps = starts.map((date, index) => `V${y(date)}H${x(starts[index + 1] ?? end)}`).join("");
    const anchor = x(marked) < width / 2 ? "start" : "end";
    const marker = marked && [
      svg("line", { class: "marker", x1: x(marked), x2: x(marked), y1: 20, y2: baseY }),
      svg("circle", { class: "marker", cx: x(marked), cy: y(marked), r: 5 }),
      svg("text", { class: "marker", x: x(marked), y: 14, "text-anchor": anchor }, "Your date"),
    ];
    byId("timeline").replaceChildren(
      ...months,
      ...labels,
      svg("path", { class: "area", d: `M${x(start)} ${baseY}${steps}V${baseY}Z` }),
      svg("path", { class: "steps", d: `M${x(start)} ${y(start)}${steps}` }),
      ...(marker ?? []),
    );
  }

  function describe(date, before) {
    const from = date.toUTC(before.offset).toFormat("yyyy-MM-dd HH:mm");
    const to = date.toFormat(date.hasSame(date.toUTC(before.offset), "day") ? "HH:mm" : "yyyy-MM-dd HH:mm");
    const direction = date.offset > before.offset ? "forward" : "back";
    return `At ${from} the clocks go ${direction} to ${to}, from ${offsetText(before)} to ${offsetText(date)}.`;
  }

  /** Shows the year of `date`, or hides the section if there is none. `marked` is the typed date, if it is valid. */
  playground.showYear = (date, marked) => {
    const inEnglish = date?.reconfigure({ locale: "en-US", numberingSystem: "latn", outputCalendar: "gregory" });
    const [start, end] = [inEnglish?.startOf("year"), inEnglish?.endOf("year")];
    byId("year").hidden = !(start?.isValid && end.isValid);
    if (byId("year").hidden) return;

    const starts = periodStarts(start, end);
    byId("year-title").textContent = `Offsets of ${date.zoneName} in ${date.year}`;
    draw(starts, end, marked);
    const lines = starts.slice(1).map((transition, index) => describe(transition, starts[index]));
    if (!lines.length) lines.push(`The offset is ${offsetText(start)} all year.`);
    byId("transitions").replaceChildren(...lines.map((line) => html("li", {}, line)));
  };
}

const { fastestPeer } = require("./targets");

const WIDTH = 890;
const PLOT_LEFT = 220;
const PLOT_RIGHT = 690;
const PLOT_TOP = 70;
const ROW_HEIGHT = 28;
const DECADES = ["10 ns", "100 ns", "1 µs", "10 µs", "100 µs"];
// Shapes as well as colours tell the series apart.
const MARKS = {
  Luxon: (x, y) => `<rect x="${x - 5}" y="${y - 5}" width="10" height="10" fill="#d55e00"/>`,
  "Fastest other peer": (x, y) => `<path d="M${x} ${y - 6}l6 11h-12z" fill="#6b7280"/>`,
  Daymark: (x, y) => `<circle cx="${x}" cy="${y}" r="6" fill="#0072b2"/>`,
};

const xOf = (ns) => Math.round(PLOT_LEFT + ((Math.log10(ns) - 1) / (DECADES.length - 1)) * (PLOT_RIGHT - PLOT_LEFT));
const text = (x, y, anchor, content) => `<text x="${x}" y="${y + 4}" text-anchor="${anchor}">${content}</text>`;
const line = (x1, y1, x2, y2) => `<path d="M${x1} ${y1}L${x2} ${y2}" stroke="#d9dde3"/>`;

/** The main workloads as a dot plot on a logarithmic scale, in SVG. */
function chart(results, libraries, workloads) {
  const rows = workloads.filter(({ group }) => group === "main");
  const bottom = PLOT_TOP + rows.length * ROW_HEIGHT;
  const otherPeers = libraries.filter(({ id }) => id !== "luxon");
  const legend = Object.entries(MARKS)
    .reverse()
    .flatMap(([name, mark], index) => [
      mark(PLOT_LEFT + index * 160, 46),
      text(PLOT_LEFT + index * 160 + 12, 46, "start", name),
    ]);
  const axis = DECADES.flatMap((label, index) => {
    const x = xOf(10 ** (index + 1));
    return [line(x, PLOT_TOP, x, bottom), text(x, bottom + 14, "middle", label)];
  });
  const dots = rows.flatMap(({ id, title }, index) => {
    const y = PLOT_TOP + (index + 0.5) * ROW_HEIGHT;
    const row = results[id];
    const peer = fastestPeer(row, otherPeers);
    return [
      line(PLOT_LEFT, y, PLOT_RIGHT, y),
      text(PLOT_LEFT - 16, y, "end", title),
      text(PLOT_RIGHT + 16, y, "start", peer.title),
      ...["luxon", peer.id, "daymark"].map((library, series) =>
        Object.values(MARKS)[series](xOf(row[library].value), y),
      ),
    ];
  });
  const title = "Time per operation, on a logarithmic scale. Further left is faster.";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 36}" role="img" font-family="sans-serif" font-size="13">`,
    `<title>${title}</title>`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    text(PLOT_LEFT - 6, 20, "start", title),
    text(PLOT_RIGHT + 16, 46, "start", "The other peer is"),
    ...legend,
    ...axis,
    ...dots,
    "</svg>\n",
  ].join("\n");
}

module.exports = { chart };

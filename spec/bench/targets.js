const WORKLOADS = require("./workloads");

const MAIN = WORKLOADS.filter(({ group }) => group === "main");

/** How many times as fast as another library Daymark is, or NaN if one of them did not run. */
function speedup(row, libraryId) {
  return row?.[libraryId]?.value / row?.daymark?.value;
}

function geometricMean(ratios) {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}

function meanOfTwelve(results) {
  return geometricMean(MAIN.map(({ id }) => speedup(results[id], "luxon")));
}

/** A peer counts even with wrong answers, so that no mistake in its use can flatter Daymark. */
function fastestPeer(row, libraries) {
  const peers = libraries.filter(({ id }) => id !== "daymark" && row[id]);
  return peers.sort((a, b) => row[a.id].value - row[b.id].value)[0];
}

/** Each target that the results can decide, as `{ goal, measured, isMet }`. */
function judge(results, libraries) {
  const verdicts = [];
  const atLeast = (what, factor, rival, ratio) => {
    if (Number.isNaN(ratio)) return;
    verdicts.push({ goal: `${what}: ${factor}× ${rival}`, measured: `${ratio.toFixed(2)}×`, isMet: ratio >= factor });
  };

  atLeast("geometric mean of the twelve", 30, "Luxon", meanOfTwelve(results));
  for (const { id, title } of MAIN) {
    const peer = results[id] && fastestPeer(results[id], libraries);
    if (id === "systemHour") atLeast(title, 1.5, "Luxon", speedup(results[id], "luxon"));
    else if (peer) atLeast(title, 1.5, `the fastest peer (${peer.title})`, speedup(results[id], peer.id));
  }
  const titleOf = (id) => WORKLOADS.find((workload) => workload.id === id).title;
  atLeast(titleOf("cold"), 1.2, "Luxon", speedup(results.cold, "luxon"));
  atLeast(titleOf("load"), 1, "Luxon", speedup(results.load, "luxon"));
  const bytes = results.heap?.daymark?.value;
  if (bytes !== undefined) {
    verdicts.push({ goal: `${titleOf("heap")}: 160 bytes at most`, measured: bytes.toFixed(0), isMet: bytes <= 160 });
  }
  return verdicts;
}

module.exports = { fastestPeer, geometricMean, judge, meanOfTwelve, speedup };

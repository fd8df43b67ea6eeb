// Prints the bytes that one flood of distinct input leaves on the heap. Run with --expose-gc, on the built package.
const { DateTime, Info } = require("../../dist");

const zones = Intl.supportedValuesOf("timeZone");
const scatteredMs = (index) => Math.round((((index * 0.6180339887498949) % 1) * 2 - 1) * 8.6e15);
const time = DateTime.fromMillis(0, { zone: "utc", locale: "en-US" });

const FLOODS = {
  "unknown zones": (index) => time.setZone(`Nowhere/City_${index}`).isValid || Info.isValidIANAZone(`No/${index}`),
  "printed formats": (index) => time.toFormat(`yyyy-MM-dd HH:mm:ss '${index}'`),
  "parsed formats": (index) => DateTime.fromFormat(`5 May 2020 ${index}`, `d MMM yyyy '${index}'`),
  "long formats": (index) => DateTime.fromFormat(time.toFormat("dM".repeat(190) + index), "dM".repeat(190) + index),
  "instants in one zone": (index) => DateTime.fromMillis(scatteredMs(index), { zone: "America/New_York" }),
  "instants in every zone": (index) => DateTime.fromMillis(scatteredMs(index), { zone: zones[index % zones.length] }),
  locales: (index) => time.setLocale(`de-x-${index}`).toFormat("d"),
};

function heapBytes() {
  global.gc();
  global.gc();
  return process.memoryUsage().heapUsed;
}

const [name, count] = process.argv.slice(2);
FLOODS[name](0);
const beforeBytes = heapBytes();
// A cache that empties when full is at its largest somewhere on the way.
let mostBytes = 0;
for (let index = 1; index <= count; index++) {
  FLOODS[name](index);
  if (index % (count / 20) === 0) mostBytes = Math.max(mostBytes, heapBytes() - beforeBytes);
}
console.log(mostBytes);

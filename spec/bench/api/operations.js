const CLASSES = ["DateTime", "Duration", "Interval", "Info", "Settings", "IANAZone", "FixedOffsetZone", "SystemZone"];
// Constants, the members that empty caches, and those that only Daymark's own code or a subclass calls.
const UNTIMED = /\.[A-Z_24]+$|resetCache|Provider$|#(constructor|c|o|sealed\w*)$|\.(name|length|prototype)$/;
// Luxon keeps these on a value after the first read, so that its later reads are those of a field.
const MEMOIZED = /#(week(Year|Number|day)|localWeek\w+)$/;

const libraryOf = (id) => require(id === "luxon" ? "luxon" : "../../../dist/index.js");

/** Each operation as `{ name, kind, operation }`. A name starts with the member that it calls. */
function operationsOf(library) {
  const listed = (kind, file) =>
    Object.entries(require(file)(library)).map(([name, operation]) => ({
      name,
      kind: MEMOIZED.test(name) ? "memoized" : kind,
      operation,
    }));
  return [
    ...["./datetime", "./spans", "./info-and-zones"].flatMap((file) => listed("operation", file)),
    ...listed("read", "./reads"),
    ...(library.createContext ? listed("addition", "./additions") : []),
  ];
}

/** The public members that no operation calls. */
function untimedMembers(library) {
  const timed = new Set(operationsOf(library).map(({ name }) => /^\w+[.#]\w+/.exec(name)[0]));
  return CLASSES.flatMap((owner) => [
    ...Object.getOwnPropertyNames(library[owner]).map((key) => `${owner}.${key}`),
    ...Object.getOwnPropertyNames(library[owner].prototype).map((key) => `${owner}#${key}`),
  ]).filter((member) => !timed.has(member) && !UNTIMED.test(member));
}

module.exports = { libraryOf, operationsOf, untimedMembers };

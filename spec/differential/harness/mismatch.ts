/** A place where two snapshots disagree. */
export interface Mismatch {
  path: string;
  theirs: any;
  ours: any;
  /** The snapshots of the DateTime, Duration or other value that the place belongs to. */
  within?: { theirs: any; ours: any };
}

export const NO_KEY = "(no key)";

export function mismatches(theirs, ours, path = "", within = undefined): Mismatch[] {
  if (Object.is(theirs, ours)) return [];
  if (shapeOf(theirs) === undefined || shapeOf(theirs) !== shapeOf(ours)) return [{ path, theirs, ours, within }];
  const entry = (holder, key) => (key in holder ? holder[key] : NO_KEY);
  return Object.keys({ ...theirs, ...ours }).flatMap((key) =>
    mismatches(entry(theirs, key), entry(ours, key), `${path}.${key}`, theirs.is ? { theirs, ours } : within),
  );
}

function shapeOf(value) {
  if (typeof value !== "object" || value === null) return undefined;
  return Array.isArray(value) ? `list of ${value.length}` : (value.is ?? "record");
}

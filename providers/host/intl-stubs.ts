import { hostIntl, type PartialIntl } from "./host-intl";

interface Member {
  readonly name?: string;
  readonly polyfilled?: unknown;
  readonly __addLocaleData?: unknown;
  readonly mock?: unknown;
}

// For each method in the list of parts, the place of its class there.
const OWNERS = [0, 0, 0, 1, 4, 4, 0];

const seen: unknown[] = [];
let seenIntl: unknown;
// V8 keeps `Intl` as a hash table, and reads its members ten times quicker through an object that inherits them.
let members: PartialIntl;
let revision = 0;
let isStubbed = false;

/** Bound functions and proxies show native code too, but not their names. */
function isNative(member: Member): boolean {
  const source = typeof member === "function" ? Function.prototype.toString.call(member) : "";
  return /\[native code]\s*}\s*$/.test(source) && source.indexOf((member.name ?? "").replace("get ", "")) >= 0;
}

function getterOf(prototype: object | undefined, key: string): unknown {
  const property = prototype && Object.getOwnPropertyDescriptor(prototype, key);
  // A stub may put a plain method in the getter's place.
  return property?.get ?? property?.value;
}

/** Brings `intlRevision` up to date with the parts that are too slow to compare on each use. Call it before keeping. */
export function lookForStubs(): void {
  const intl = hostIntl();
  if (intl !== seenIntl) members = Object.create((seenIntl = intl));
  const { DateTimeFormat, NumberFormat, RelativeTimeFormat, ListFormat, Locale } = intl;
  const prototype = DateTimeFormat?.prototype;
  const parts = [
    DateTimeFormat,
    NumberFormat,
    RelativeTimeFormat,
    ListFormat,
    Locale,
    prototype?.resolvedOptions,
    prototype?.formatToParts,
    getterOf(prototype, "format"),
    getterOf(NumberFormat?.prototype, "format"),
    getterOf(Locale?.prototype, "weekInfo"),
    (Locale?.prototype as { getWeekInfo?: unknown } | undefined)?.getWeekInfo,
    DateTimeFormat?.supportedLocalesOf,
  ] as (Member | undefined)[];
  if (parts.every((part: unknown, index: number): boolean => part === seen[index])) return;
  parts.forEach((part: unknown, index: number) => (seen[index] = part));
  revision++;
  // A polyfill that marks itself is as steady as the engine. Fake timers change only what no date at all means.
  const isSteady = (part: Member | undefined, index: number): boolean => {
    const owner = parts[index < 5 ? index : OWNERS[index - 5]];
    const isMarked = owner?.polyfilled || owner?.__addLocaleData || (!index && (intl as { clock?: unknown }).clock);
    return !part || isNative(part) || (!!isMarked && !part.mock);
  };
  isStubbed = !parts.every(isSteady);
}

/**
 * A number that changes whenever a part of the global `Intl` is replaced, so that what was kept is void. While a test's
 * stub stands in for a part it is NaN, which equals nothing: the stub is asked every time.
 * @param checksFormat - Whether to look for a new spy on the `format` getter too, which costs 40 ns.
 */
export function intlRevision(checksFormat?: boolean): number {
  const prototype = hostIntl() === seenIntl ? members.DateTimeFormat?.prototype : null;
  if (
    prototype === null ||
    isStubbed ||
    members.DateTimeFormat !== seen[0] ||
    members.NumberFormat !== seen[1] ||
    members.RelativeTimeFormat !== seen[2] ||
    members.ListFormat !== seen[3] ||
    members.Locale !== seen[4] ||
    prototype?.resolvedOptions !== seen[5] ||
    prototype?.formatToParts !== seen[6] ||
    (checksFormat && getterOf(prototype, "format") !== seen[7])
  ) {
    lookForStubs();
  }
  return isStubbed ? NaN : revision;
}

import { hostIntl, type PartialIntl } from "./host-intl";

interface Member {
  readonly name?: string;
  readonly polyfilled?: unknown;
  readonly __addLocaleData?: unknown;
  readonly mock?: unknown;
}

let seen: unknown[] = [];
let revision = 0;
let isStubbed = false;

/** Bound functions and proxies show native code too, but not their names. */
function isNative(member: Member): boolean {
  const source = typeof member === "function" ? Function.prototype.toString.call(member) : "";
  return /\[native code]\s*}\s*$/.test(source) && source.indexOf((member.name ?? "").replace("get ", "")) >= 0;
}

/** A polyfill that marks itself is as steady as the engine. Fake timers change only what no date at all means. */
function isSteady(member: Member | undefined, intl: PartialIntl & { clock?: unknown }): boolean {
  return !member || isNative(member) || (!member.mock && !!(member.polyfilled || member.__addLocaleData || intl.clock));
}

function formatGetterOf(prototype: object | undefined): unknown {
  return prototype && Object.getOwnPropertyDescriptor(prototype, "format")?.get;
}

/**
 * A number that changes whenever a part of the global `Intl` is replaced, so that what was kept is void. While a test's
 * stub stands in for a part it is NaN, which equals nothing: the stub is asked every time.
 * @param checksFormat - Whether to look for a new spy on the `format` getter too, which triples the cost.
 */
export function intlRevision(checksFormat?: boolean): number {
  const intl = hostIntl();
  const { DateTimeFormat, NumberFormat, RelativeTimeFormat, ListFormat, Locale } = intl;
  const prototype = DateTimeFormat?.prototype;
  if (
    DateTimeFormat !== seen[0] ||
    NumberFormat !== seen[1] ||
    RelativeTimeFormat !== seen[2] ||
    ListFormat !== seen[3] ||
    Locale !== seen[4] ||
    prototype?.resolvedOptions !== seen[5] ||
    prototype?.formatToParts !== seen[6] ||
    ((checksFormat || isStubbed) && formatGetterOf(prototype) !== seen[7])
  ) {
    const classes = [DateTimeFormat, NumberFormat, RelativeTimeFormat, ListFormat, Locale] as (Member | undefined)[];
    const methods = [prototype?.resolvedOptions, prototype?.formatToParts, formatGetterOf(prototype)] as Member[];
    const isPolyfill = !!classes[0]?.__addLocaleData;
    seen = classes.concat(methods);
    revision++;
    isStubbed = !(
      classes.every((member: Member | undefined): boolean => isSteady(member, intl)) &&
      methods.every((member: Member): boolean => !member || (isPolyfill ? !member.mock : isNative(member)))
    );
  }
  return isStubbed ? NaN : revision;
}

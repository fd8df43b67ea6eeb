import { unitName } from "../wording/english-phrases";
import { toDecimal } from "./decimal";

/** A number, bare or with a unit of time, in American English. */
export function englishNumber(value: number, options: Intl.NumberFormatOptions): string {
  const { sign, whole, fraction } = toDecimal(value, options);
  const grouped = (options.useGrouping ?? true) ? whole.replace(/\B(?=(\d{3})+$)/g, ",") : whole;
  const text = sign + grouped + (fraction && "." + fraction);
  if (options.style !== "unit") return text;
  return text + unitName(options.unit as string, options.unitDisplay ?? "short", false, +whole === 1 && !fraction);
}

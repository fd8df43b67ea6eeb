import { type Amounts, UNITS } from "../calendar/units";
import type { Context } from "../context/context";
import { type Clone, faultOfClone, isRecord, localeOfClone, notAClone } from "../datetime/clones";
import type { Invalidity } from "../errors/errors";
import type { Locale } from "../locale/locale";
import { mapAmounts } from "./amounts";
import { CASUAL, type ConversionMatrix, LONG_TERM, ratesOf } from "./matrix";
import type { DurationOptions } from "./options";

/** Undefined if they are damaged. */
function amountsOfClone({ values }: Clone): Amounts | undefined {
  const isAmount = (unit: string): boolean => {
    const amount = (values as Clone)[unit];
    return (UNITS as string[]).indexOf(unit) >= 0 && typeof amount === "number" && isFinite(amount);
  };
  return isRecord(values) && Object.keys(values).every(isAmount) ? mapAmounts(values, Number) : undefined;
}

/** The copy of a standard matrix gives way to the original, so that it is not taken for rates of the user's own. */
function ratesOfClone({ conversionAccuracy, matrix }: Clone): DurationOptions | undefined {
  if (!isRecord(matrix)) return undefined;
  const isLongTerm = conversionAccuracy === "longterm";
  const rates = ratesOf(matrix as ConversionMatrix);
  // Luxon's long-term rates differ from ours in the last digit.
  const isStandard = ratesOf(isLongTerm ? LONG_TERM : CASUAL).every(
    (rate: number, index: number): boolean => isNaN(rate) || Math.abs(rates[index] / rate - 1) < 1e-12,
  );
  return {
    conversionAccuracy: isLongTerm ? "longterm" : "casual",
    matrix: isStandard ? undefined : (matrix as ConversionMatrix),
  };
}

export interface ClonedDuration {
  readonly amounts: Amounts;
  readonly locale: Locale;
  readonly rates: DurationOptions;
}

export function durationOfClone(context: Context, copy: unknown): ClonedDuration | Invalidity {
  const fault = faultOfClone(copy, "conversionAccuracy", "a Duration");
  if (fault) return fault;
  const amounts = amountsOfClone(copy as Clone);
  const locale = localeOfClone(context, copy as Clone);
  const rates = ratesOfClone(copy as Clone);
  return amounts && locale && rates ? { amounts, locale, rates } : notAClone("a Duration");
}

import type { Rules } from "../harness/rule";
import { durationAmounts } from "./duration-amounts";
import { durationText } from "./duration-text";
import { explainedFormats } from "./explained-formats";
import { fields } from "./fields";
import { intervals } from "./intervals";
import { invalidValues } from "./invalid-values";
import { locales } from "./locales";
import { relativeTime } from "./relative-time";
import { standardPrinting } from "./standard-printing";
import { standardReading } from "./standard-reading";
import { tokenPrinting } from "./token-printing";
import { tokenReading } from "./token-reading";
import { wallTimes } from "./wall-times";
import { zones } from "./zones";

/** Every deliberate difference that the probes meet. A later repair wraps an earlier one of the same member. */
export const RULES: Rules = {
  ...wallTimes,
  ...zones,
  ...fields,
  ...standardPrinting,
  ...standardReading,
  ...tokenPrinting,
  ...locales,
  ...tokenReading,
  ...explainedFormats,
  ...relativeTime,
  ...durationAmounts,
  ...durationText,
  ...intervals,
  ...invalidValues,
};

import { arithmetic } from "./arithmetic";
import { corners } from "./corners";
import { creation } from "./creation";
import { durations } from "./durations";
import { getters } from "./getters";
import { info } from "./info";
import { intervals } from "./intervals";
import { partialIntl } from "./partial-intl";
import { relativeTime } from "./relative-time";
import { runtimeSurface } from "./runtime-surface";
import { settings } from "./settings";
import { technicalFormats } from "./technical-formats";
import { tokenFormats } from "./token-formats";
import { valueSemantics } from "./value-semantics";
import { zones } from "./zones";

export const FEATURES = {
  creation,
  getters,
  arithmetic,
  relativeTime,
  technicalFormats,
  tokenFormats,
  durations,
  intervals,
  info,
  zones,
  settings,
  runtimeSurface,
  valueSemantics,
  partialIntl,
  corners,
};

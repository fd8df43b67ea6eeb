// What the added entry points need of the core beyond its public API. The build serves these names from the core's own
// bundle, so that there is one copy of its state. Each name costs bytes there.

export { contextOfClass } from "./context/bound-class";
export { Context, currentContext, followScopes } from "./context/context";
export { applyOptions } from "./context/create-context";
export { clockThroughSettings } from "./context/settings";
export { adopt, dateTimeOf } from "./datetime/datetime";
export { fieldsOfObject, wallTimeOf } from "./datetime/from-fields";
export { fieldsOfFreeText } from "./datetime/from-free-text";
export { amountsOf, durationOf, invalidDuration } from "./duration/duration";
export { localeFor, localeOf } from "./locale/locale";
export { temporalKind, temporalToUse } from "./temporal/temporal-like";
export { parseIso } from "./text/iso/parse";
export { quoteWords } from "./text/tokens/bare-words";
export { PATTERN_LOCALE, tokenize } from "./text/tokens/tokenize";
export { normalizeZone } from "./zone/normalize-zone";
export { transitionBetween } from "./zone/wall-time";
export { offsetMsAt } from "./zone/zone-source";

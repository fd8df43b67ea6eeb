// Members that only read a field. They take a few nanoseconds in both libraries, and stay out of the mean.

const getters = (owner, valueOf, names) =>
  Object.fromEntries(
    names.split(" ").map((name) => [`${owner}${name}`, new Function("s", `return ${valueOf}.${name}`)]),
  );
const VALIDITY = "isValid invalidReason invalidExplanation";
const ZONE = "type isUniversal isValid";

module.exports = ({ DateTime, Duration, FixedOffsetZone, Interval, Settings, SystemZone }) => ({
  // Each getter needs code of its own, as a shared function would time the engine's lookup by name.
  ...getters(
    "DateTime#",
    "s.time",
    `${VALIDITY} zone.type zoneName locale numberingSystem outputCalendar offset isOffsetFixed`,
  ),
  ...getters("DateTime#", "s.time", "year quarter month day hour minute second millisecond"),
  ...getters("Duration#", "s.span", `${VALIDITY} locale numberingSystem years quarters months weeks days hours`),
  ...getters("Duration#", "s.span", "minutes seconds milliseconds"),
  ...getters("Interval#", "s.interval", `${VALIDITY} start end`),
  ...getters("IANAZone#", "s.namedZone", `${ZONE} name`),
  ...getters("FixedOffsetZone#", "s.fixedZone", ZONE),
  "DateTime#get": (s) => s.time.get("month"),
  "DateTime#valueOf": (s) => s.time.valueOf(),
  "DateTime#toMillis": (s) => s.time.toMillis(),
  "DateTime#toSeconds": (s) => s.time.toSeconds(),
  "DateTime#toUnixInteger": (s) => s.time.toUnixInteger(),
  "DateTime.isDateTime": (s) => DateTime.isDateTime(s.time),
  "Duration.isDuration": (s) => Duration.isDuration(s.span),
  "Interval.isInterval": (s) => Interval.isInterval(s.interval),
  "IANAZone#equals": (s) => s.namedZone.equals(s.twin.zone),
  "FixedOffsetZone#offset": (s) => s.fixedZone.offset(s.epochMs),
  "FixedOffsetZone#equals": (s) => s.fixedZone.equals(FixedOffsetZone.utcInstance),
  "FixedOffsetZone.utcInstance": () => FixedOffsetZone.utcInstance.type,
  "SystemZone.instance": () => SystemZone.instance.isValid,
  "SystemZone#type": () => SystemZone.instance.type,
  "SystemZone#isUniversal": () => SystemZone.instance.isUniversal,
  "SystemZone#isValid": () => SystemZone.instance.isValid,
  "SystemZone#equals": (s) => SystemZone.instance.equals(s.namedZone),
  "Settings.now": () => typeof Settings.now,
  "Settings.defaultZone": () => Settings.defaultZone.type,
  "Settings.defaultLocale": () => Settings.defaultLocale,
  "Settings.defaultNumberingSystem": () => Settings.defaultNumberingSystem,
  "Settings.defaultOutputCalendar": () => Settings.defaultOutputCalendar,
  "Settings.defaultWeekSettings": () => Settings.defaultWeekSettings,
  "Settings.twoDigitCutoffYear": () => Settings.twoDigitCutoffYear,
  "Settings.throwOnInvalid": () => Settings.throwOnInvalid,
});

import { Code, js } from "../harness/code";
import { examples, scenario } from "../harness/probe";
import { dateTime } from "../inputs/date-times";
import { duration } from "../inputs/durations";
import { interval } from "../inputs/intervals";

const anyValue = (random) => random.draw(random.pick([dateTime, duration, interval]));

const UNBOUND = {
  "DateTime.fromISO": "2020-05-06T07:08Z",
  "DateTime.fromSQL": "2020-05-06 07:08",
  "DateTime.fromHTTP": "Wed, 06 May 2020 07:08:09 GMT",
  "DateTime.fromRFC2822": "06 May 2020 07:08 +0100",
  "DateTime.fromMillis": 1e12,
  "DateTime.fromSeconds": 1e9,
  "DateTime.fromJSDate": js`new Date(1e12)`,
  "DateTime.fromObject": { year: 2020 },
  "DateTime.isDateTime": js`DateTime.now()`,
  "DateTime.now": 0,
  "DateTime.expandFormat": "D",
  "Duration.fromISO": "P1D",
  "Duration.fromISOTime": "10:30",
  "Duration.fromMillis": 5,
  "Duration.fromObject": { days: 2 },
  "Duration.fromDurationLike": 5,
  "Duration.normalizeUnit": "day",
  "Interval.fromISO": "2020-01-01/P1D",
  "Interval.merge": [],
  "Info.normalizeZone": "utc+3",
  "Info.isValidIANAZone": "Asia/Tokyo",
  "Info.hasDST": "Europe/Paris",
  "Info.months": "short",
  "Info.weekdays": "short",
  "IANAZone.create": "Asia/Tokyo",
  "IANAZone.isValidZone": "Asia/Tokyo",
  "FixedOffsetZone.instance": 60,
  "FixedOffsetZone.parseSpecifier": "UTC+1",
};

export const runtimeSurface = [
  scenario("inspect", 200, (random) => js`inspect(${anyValue(random)})`),
  scenario("JSON.stringify", 100, (random) => js`JSON.stringify({ value: ${anyValue(random)} })`),
  scenario(
    "coercion",
    100,
    (random) => js`((value) => [String(value), Number(value), typeof (value + 0)])(${anyValue(random)})`,
  ),
  scenario(
    "marks and fields",
    100,
    (random) =>
      js`((v) => [v.isLuxonDateTime, v.isLuxonDuration, v.isLuxonInterval, v.isValid && v.ts, v.invalid && { ...v.invalid }])(${anyValue(random)})`,
  ),
  examples(
    "unbound statics",
    Object.entries(UNBOUND)
      .map(([name, argument]) => js`[${argument}, ${argument}].map(${new Code(name)})`.source)
      .join("\n"),
  ),
  {
    ...examples(
      "a prebuilt parser",
      `((parser) => ["1 2020", "x", "12 1999"].map((text) => DateTime.fromFormatParser(text, parser)))(DateTime.buildFormatParser("M yyyy"))
      DateTime.fromFormatParser("mai", DateTime.buildFormatParser("MMMM", { locale: "fr" }))
      DateTime.fromFormatParser("x", DateTime.buildFormatParser("ZZZZZ"))`,
    ),
    member: "DateTime.buildFormatParser",
  },
  examples(
    "identity",
    `((d) => [d.setZone("utc") === d, d.toUTC() === d, DateTime.max(d) === d, DateTime.min(d, d.plus(0)) === d, d.getPossibleOffsets()[0] === d])(DateTime.utc(2020))
    ((d) => [d.plus(1), d.minus(1), d.set({}), d.startOf("day"), d.endOf("day"), d.until(d)].map((result) => result === d))(DateTime.invalid("because"))
    ((d) => [d.shiftTo() === d, Duration.fromDurationLike(d) === d, d.toObject() === d.toObject()])(Duration.fromMillis(1))
    ((d) => [d.plus(1), d.negate(), d.normalize(), d.rescale(), d.set({}), d.shiftToAll(), d.removeZeros()].map((result) => result === d))(Duration.invalid("because"))
    ((a, b) => [a.until(b).start === a, a.until(b).end === b])(DateTime.utc(2020), DateTime.utc(2021))
    ((zone) => [DateTime.now().setZone(zone).zone === zone, Info.normalizeZone(zone) === zone, (Settings.defaultZone = zone, Settings.defaultZone === zone)])(new SummerZone())
    ((zone) => [DateTime.local({ zone }).zone === zone, Info.normalizeZone(zone) === zone])(duckZone(60))
    ((zone) => [DateTime.local({ zone }).zone === zone, Info.normalizeZone(zone) === zone])(new IANAZone("Asia/Tokyo"))
    [IANAZone.create("Asia/Tokyo") === IANAZone.create("Asia/Tokyo"), DateTime.local({ zone: "Asia/Tokyo" }).zone === IANAZone.create("Asia/Tokyo")]
    ((before) => (IANAZone.resetCache(), before === IANAZone.create("Asia/Tokyo")))(IANAZone.create("Asia/Tokyo"))
    ((before) => (Settings.resetCaches(), before === IANAZone.create("Asia/Tokyo")))(IANAZone.create("Asia/Tokyo"))
    [FixedOffsetZone.instance(0) === FixedOffsetZone.utcInstance, DateTime.utc().zone === FixedOffsetZone.utcInstance, Info.normalizeZone("gmt") === FixedOffsetZone.utcInstance]
    [Settings.defaultZone === SystemZone.instance, DateTime.now().zone === SystemZone.instance, new SystemZone().equals(SystemZone.instance)]
    DateTime.DATE_SHORT === DateTime.DATE_SHORT
    ((now) => (Settings.now = now, Settings.now === now))(() => 5)`,
  ),
  examples(
    "classes",
    `[DateTime, Duration, Interval, Info, Settings, Zone, IANAZone, FixedOffsetZone, SystemZone, InvalidZone].map((type) => typeof type + " " + type.name)
    [IANAZone.create("x"), FixedOffsetZone.utcInstance, SystemZone.instance, new InvalidZone("x")].map((zone) => zone instanceof Zone)
    [DateTime.now() instanceof DateTime, Duration.fromMillis(1) instanceof Duration, Interval.invalid("x") instanceof Interval, DateTime.invalid("x") instanceof DateTime]
    [DateTime.now().plus(Luxon.Duration.fromMillis(1)) instanceof DateTime, DateTime.now().diff(Luxon.DateTime.utc(2020)) instanceof Duration]
    [DateTime.now().constructor === DateTime, DateTime.now().zone.constructor === SystemZone, DateTime.utc().zone.constructor === FixedOffsetZone]
    [IANAZone.create("Asia/Tokyo").zoneName, IANAZone.create("Asia/Tokyo").valid, FixedOffsetZone.instance(90).fixed, new InvalidZone("x").zoneName]
    [Object.keys(DateTime.prototype), Object.keys(Duration.prototype), Object.keys(Interval.prototype)].map((keys) => keys.filter((key) => !key.startsWith("isLuxon")))
    ["isValid", "invalidReason", "year", "zoneName", "offset", "locale", "weekday", "monthLong", "isInDST", "daysInMonth"].map((key) => DateTime.prototype[key])
    ["isValid", "invalidReason", "years", "locale"].map((key) => Duration.prototype[key])
    ["invalidReason", "invalidExplanation"].map((key) => Interval.prototype[key])
    typeof VERSION
    ((d) => [d.values, d.conversionAccuracy, d.matrix.years.days, d.matrix.days.hours])(Duration.fromObject({ day: 1 }, { conversionAccuracy: "longterm" }))
    Duration.fromMillis(1).matrix
    Duration.fromMillis(1, { conversionAccuracy: "longterm" }).matrix
    ((i) => [i.s, i.e])(Interval.fromISO("2020-01-01/P1D"))
    DateTime.invalid(DateTime.fromISO("never").invalid)
    (class Later extends DateTime {}).fromMillis(0)`,
  ),
  examples(
    "values handed to Luxon",
    `Luxon.DateTime.utc(2020).plus(Duration.fromObject({ months: 1, hours: 2.5 }))
    Luxon.DateTime.utc(2020).minus(Duration.fromObject({ days: 3 }))
    Luxon.DateTime.utc(2020).diff(DateTime.utc(2019, 5, 6), ["months", "days"]).toObject()
    Luxon.DateTime.utc(2020).hasSame(DateTime.utc(2020, 5, 6), "year")
    Luxon.DateTime.utc(2020).equals(DateTime.utc(2020))
    Luxon.DateTime.utc(2020).setZone(IANAZone.create("Asia/Tokyo"))
    Luxon.Duration.fromMillis(5).plus(Duration.fromMillis(6)).toObject()
    Luxon.Duration.fromMillis(5).equals(Duration.fromMillis(5))
    Luxon.Interval.fromDateTimes(DateTime.utc(2020), DateTime.utc(2021)).toISO()
    DateTime.utc(2020).equals(Luxon.DateTime.utc(2020))
    Duration.fromMillis(5).equals(Luxon.Duration.fromMillis(5))
    DateTime.utc(2020).toRelative({ base: Luxon.DateTime.utc(2021) })`,
  ),
];

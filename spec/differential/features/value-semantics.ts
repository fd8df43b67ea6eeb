import { Code, js } from "../harness/code";
import { examples, scenario } from "../harness/probe";
import { dateTime } from "../inputs/date-times";
import { duration } from "../inputs/durations";
import { interval } from "../inputs/intervals";

const anyValue = (random) => random.draw(random.pick([dateTime, duration, interval]));

// Ways in which frameworks copy or wrap a value before they use it.
const HANDLINGS = [
  js`Object.freeze`,
  js`(value) => new Proxy(value, {})`,
  js`(value) => Object.assign(Object.create(Object.getPrototypeOf(value)), value)`,
  js`(value) => Object.create(value)`,
];

// Applications' tests compare values with toEqual and deepStrictEqual.
const EQUAL_PAIRS = `DateTime.utc(2020, 5, 6), DateTime.fromISO("2020-05-06", { zone: "utc" })
  DateTime.utc(2020, 5, 6), DateTime.utc(2020, 5, 5).plus({ days: 1 })
  DateTime.utc(2020, 5, 6), DateTime.utc(2020, 5, 6, 7).startOf("day")
  DateTime.utc(2020, 5, 6), DateTime.utc(2020, 5, 7)
  DateTime.utc(2020, 5, 6), DateTime.utc(2020, 5, 6).setLocale("fr")
  DateTime.utc(2020, 5, 6), DateTime.utc(2020, 5, 6).toUTC(60)
  DateTime.utc(2020, 5, 6), DateTime.utc(2020, 5, 6).toUTC(60).toUTC()
  DateTime.utc(2020).toUTC(60), DateTime.fromISO("2020-01-01T01:00+01:00", { setZone: true })
  DateTime.utc(2020).setZone("Asia/Tokyo"), DateTime.utc(2020).setZone(new IANAZone("Asia/Tokyo"))
  DateTime.fromMillis(1e12), DateTime.fromJSDate(new Date(1e12))
  DateTime.fromMillis(1e12), DateTime.fromSeconds(1e9).setZone("system")
  DateTime.utc(2020, { locale: "fr" }), DateTime.utc(2020).setLocale("fr")
  DateTime.invalid("because"), DateTime.invalid("because")
  DateTime.invalid("because"), DateTime.invalid("otherwise")
  Duration.fromObject({ hours: 1, minutes: 2 }), Duration.fromISO("PT1H2M")
  Duration.fromObject({ hours: 1, minutes: 2 }), Duration.fromObject({ minute: 2, hour: 1 })
  Duration.fromObject({ hours: 1 }), Duration.fromObject({ minutes: 60 })
  Duration.fromObject({ hours: 1 }), Duration.fromObject({ minutes: 60 }).shiftTo("hours")
  Duration.fromObject({ hours: 1 }), Duration.fromDurationLike({ hours: 1 }).negate().negate()
  Duration.fromMillis(5), Duration.fromDurationLike(5)
  Interval.fromISO("2020-01-01/P1D"), Interval.fromISO("2020-01-01/2020-01-02")
  Interval.fromISO("2020-01-01/P1D"), Interval.fromISO("2020-01-01/P2D")
  FixedOffsetZone.instance(90), FixedOffsetZone.parseSpecifier("UTC+1:30")
  FixedOffsetZone.utcInstance, new FixedOffsetZone(0)
  FixedOffsetZone.instance(90), new FixedOffsetZone(60)
  IANAZone.create("Asia/Tokyo"), new IANAZone("Asia/Tokyo")
  IANAZone.create("Asia/Tokyo"), IANAZone.create("Asia/Seoul")
  Info.normalizeZone("system"), new SystemZone()
  Info.normalizeZone(true), new InvalidZone(true)`;

export const valueSemantics = [
  scenario("copied and wrapped values", 200, (random) => js`(${random.pick(HANDLINGS)})(${anyValue(random)})`),
  examples("deep equality", EQUAL_PAIRS.replace(/\S.*/g, "isDeepStrictEqual($&)")),
  examples(
    "every getter of a prototype",
    ["DateTime", "Duration", "Interval"]
      .map(
        (name) =>
          js`Object.getOwnPropertyNames(${new Code(name)}.prototype).forEach((key) => ${new Code(name)}.prototype[key])`
            .source,
      )
      .join("\n"),
  ),
  examples(
    "members that an application replaces",
    `((saved) => { DateTime.now = () => DateTime.utc(1999); try { return [DateTime.now(), DateTime.local().year]; } finally { DateTime.now = saved; } })(DateTime.now)
    ((saved) => { DateTime.prototype.toISO = () => "replaced"; try { return [JSON.stringify(DateTime.utc()), String(DateTime.utc()), Interval.after(DateTime.utc(), 1).toISO()]; } finally { DateTime.prototype.toISO = saved; } })(DateTime.prototype.toISO)
    ((saved) => { Duration.prototype.toISO = () => "replaced"; try { return [JSON.stringify(Duration.fromMillis(1)), String(Duration.fromMillis(1))]; } finally { Duration.prototype.toISO = saved; } })(Duration.prototype.toISO)
    DateTime.utc(2020).setZone(new (class extends IANAZone { offset() { return 90; } })("Asia/Tokyo")).toISO()
    DateTime.utc(2020).setZone(new (class extends FixedOffsetZone { get name() { return "Ship"; } })(60)).toFormat("z ZZ ZZZZ")
    DateTime.utc(2020).setZone(new (class extends IANAZone { offsetName() { return "Ship"; } })("Asia/Tokyo")).toFormat("ZZZZ")
    DateTime.utc(2020).setZone(new Zone())`,
  ),
];

import { calls, examples } from "../harness/probe";

// Inputs that the generators would reach too seldom.
export const corners = [
  calls("DateTime.fromFormat in its corners", [
    ["", ""],
    ["5 PM 17", "h a H"],
    ["2020 2021", "yyyy yyyy"],
    ["12 am", "h a"],
    ["0 pm", "h a"],
    ["Z", "ZZ"],
    ["2020-05-06 +5", "yyyy-MM-dd Z", { setZone: true }],
    ["2020-05-06 UTC", "yyyy-MM-dd z", { setZone: true }],
    ["2020-05-06 Etc/GMT+8", "yyyy-MM-dd z", { setZone: true }],
    ["2024-11-03 01:30 -05:00 America/New_York", "yyyy-MM-dd HH:mm ZZ z", { setZone: true }],
    ["1999", "yy"],
    ["199", "yy"],
    ["12345", "yyyyy"],
    ["5 2020", "q yyyy"],
    ["a  b", "'a' 'b'"],
    ["5\u00a06", "M d"],
    ["5  6", "M d"],
    ["5 6", "M  d"],
    ["FÉVR. 2020", "MMM yyyy", { locale: "fr" }],
    ["10:30 a. m.", "hh:mm a", { locale: "es" }],
    ["2020", "yyyy", { numberingSystem: "arab" }],
    ["17:10 PM", "h:mm a"],
  ]),
  examples(
    "the ends of the range",
    `DateTime.fromMillis(8.64e15, { zone: "utc" }).plus(1)
    DateTime.fromMillis(-8.64e15, { zone: "utc" }).minus({ days: 1 })
    DateTime.fromMillis(8.64e15, { zone: "utc" }).toISO()
    DateTime.fromMillis(-8.64e15, { zone: "utc" }).toFormat("y yy yyyy yyyyyy kkkk ooo G")
    DateTime.utc(275760, 9, 14)
    DateTime.utc(300000)
    DateTime.utc(2020).set({ year: 300000 })
    DateTime.fromObject({ year: 1e10 }, { zone: "Europe/Paris" })
    DateTime.fromISO("+275760-09-13T00:00:00.001Z")
    DateTime.fromISO("-000000-01-01T00:00Z")
    DateTime.utc(99, 12, 31).plus({ days: 1 })
    DateTime.utc(0, 2, 29).toISOWeekDate()
    DateTime.fromObject({ weekYear: 0, weekNumber: 1, weekday: 1 }, { zone: "utc" })
    DateTime.fromObject({ year: 4, ordinal: 366 }, { zone: "utc" })
    DateTime.fromObject({ year: 2021, ordinal: 366 })
    DateTime.fromObject({ weekYear: 2021, weekNumber: 53 })
    DateTime.utc(2020, 12, 31).set({ weekYear: 2021 })
    DateTime.utc(2020, 12, 31, 24)
    DateTime.utc(2020, 12, 31, 24, 1)
    DateTime.utc(2020, 2, 29).set({ year: 2021 })`,
  ),
  examples(
    "odd arguments",
    `DateTime.local(2020, undefined, 5)
    DateTime.utc(2020, 5, 6, 7, 8, 9, 10, 11)
    DateTime.utc(2020, { zone: "Asia/Tokyo" })
    ((options) => (DateTime.utc(2020, options), DateTime.fromISO("2020", options), options.locale))({ locale: "fr" })
    DateTime.fromObject(Object.create({ year: 1999 }))
    DateTime.fromObject(Object.assign(Object.create(null), { year: 1999 }))
    DateTime.fromObject({ year: 2020, years: 2021 })
    DateTime.fromObject({ year: 2020, month: 5, day: 6, weekday: 3 })
    DateTime.fromObject({ year: 2020, month: 5, day: 6, weekday: 4 })
    DateTime.fromObject({ weekday: 2, localWeekday: 2 })
    DateTime.fromObject(DateTime.utc(2020).toObject({ includeConfig: true }))
    DateTime.fromISO(new String("2020-05-06"))
    DateTime.fromISO(2020)
    DateTime.fromISO(20200506)
    DateTime.fromMillis(new Number(5))
    DateTime.fromJSDate(Object.create(Date.prototype))
    DateTime.fromJSDate(new (class extends Date {})(5))
    DateTime.fromJSDate({ valueOf: () => 5 })
    DateTime.utc(2020).plus(Object.create({ days: 1 }))
    DateTime.utc(2020).plus({ day: 1, days: 2 })
    DateTime.utc(2020).plus()
    DateTime.utc(2020).diff(DateTime.utc(2019), [])
    DateTime.utc(2020).toUTC("+1")
    DateTime.utc(2020).toUTC(null)
    DateTime.utc(2020).toUTC(NaN)
    DateTime.utc(2020).setZone(NaN)
    DateTime.utc(2020).setZone({ offset: 5 })
    DateTime.utc(2020).setZone({ offset: () => 60 }).hour
    DateTime.utc(2020).setLocale("en_US").toLocaleString()
    DateTime.utc(2020).setLocale("en_US").toISO()
    Duration.fromObject({ quarters: 1, months: -3 }).toISO()
    Interval.fromISO("2021-07-17T01:00Z/152503,3Z")
    DateTime.utc(2020).setLocale("en_US").locale
    DateTime.utc(2020).setLocale("en_US").toFormat("yyyy-MM-dd")
    DateTime.utc(2020).setLocale("en-US-u-nonsense-").locale
    DateTime.utc(2020).setLocale(["fr", "de"]).toLocaleString()
    DateTime.utc(2020).reconfigure({ numberingSystem: "nonsense" }).toFormat("yyyy MMM")
    DateTime.utc(2020).reconfigure({ outputCalendar: "nonsense" }).toFormat("yyyy MMM")
    DateTime.utc(2020).toFormat("")
    DateTime.utc(2020).toFormat("yyyy ZZ", { allowZ: true })
    DateTime.utc(2020).setLocale("ar-EG").toFormat("yyyy", { forceSimple: true })
    DateTime.utc(2020).toLocaleString("en-GB")
    DateTime.utc(2020).toLocaleString(null)
    DateTime.utc(2020).toLocaleString({ month: "huge" })
    DateTime.utc(2020).toLocaleString({ dateStyle: "long", hour: "numeric" })
    Duration.fromObject({ days: 1e21 }).toISO()
    Duration.fromObject({ seconds: 1, milliseconds: -1500 }).toISO()
    Duration.fromObject({ seconds: 0.1, milliseconds: 200 }).toISO()
    Duration.fromObject({ milliseconds: 0.4 }).toISO()
    Duration.fromObject({ days: 1 }, { conversionAccuracy: "other" })
    Duration.fromObject(Duration.fromMillis(1))
    Duration.fromObject({ days: 1 }).toFormat("")
    Duration.fromObject({ days: 1 }).toFormat("'text'")
    Duration.fromObject({ days: 1 }).shiftTo(["hours"])
    Duration.fromObject({}).toHuman()
    Duration.fromObject({ days: 0 }).toHuman({ showZeros: false })
    Duration.fromISO("-PT0.5S")
    Duration.fromISO("PT-0.5S")
    Duration.fromISO("-PT-1.5S")
    Duration.fromISO("-P0D")
    Duration.fromISOTime("24:00")
    Duration.fromISOTime("99:99:99")
    Duration.fromISOTime("10:30Z")
    Interval.fromISO("2020-01-01/2020-01-02/2020-01-03")
    Interval.fromISO("2020-01-01T10:00Z/11:00")
    Interval.fromISO("/")
    Interval.fromDateTimes({ year: 2020 }, { year: 2021 }).splitAt({ year: 2020, month: 6 }, new Date(Date.UTC(2020, 2)))
    Interval.fromISO("2020-01-01/P1D").count()
    Interval.fromISO("2020-01-01/P1D").toDuration()
    Info.months("long", { locale: "en", outputCalendar: null })
    Info.eras("long", { locale: "en", outputCalendar: "japanese" })`,
  ),
  examples(
    "results that a caller changes",
    `(Info.months().push("x"), DateTime.utc(2020, 12).monthLong + Info.months().length)
    (Info.weekdays("long", { locale: "fr" }).reverse(), Info.weekdays("long", { locale: "fr" }))
    (Info.getWeekendWeekdays().push(1), Info.getWeekendWeekdays())
    ((d) => (d.toObject().year = 1, d.year))(DateTime.utc(2020))
    ((d) => (d.toObject().days = 1, d.days))(Duration.fromObject({ days: 2 }))
    ((values) => { const d = Duration.fromObject(values); values.days = 1; return d; })({ days: 2 })
    ((options) => { const d = DateTime.utc(2020); d.toLocaleString(options); options.month = "long"; return d.toLocaleString(options); })({ month: "short" })
    ((weekend) => { Settings.defaultWeekSettings = { firstDay: 1, minimalDays: 4, weekend }; weekend.push(1); return Info.getWeekendWeekdays(); })([6])
    ((list) => (Interval.merge(list), Interval.xor(list), list.length))([Interval.fromISO("2021/2022"), Interval.fromISO("2019/2020")])`,
  ),
];

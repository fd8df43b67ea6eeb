const DAY_MS = 86_400_000;

/** For each input, the values that the operations start from. They are made before the timing. */
module.exports = function samplesOf({ DateTime, Duration, FixedOffsetZone, Interval }, inputs) {
  return inputs.map((input) => {
    const { epochMs, laterMs, zone, month, day, hour, minute } = input;
    const at = (ms) => DateTime.fromMillis(ms, { zone });
    const [time, later] = [at(epochMs), at(laterMs)];
    const amounts = { days: day, hours: hour, minutes: minute + 60 };
    const interval = Interval.fromDateTimes(time, later);
    const shifted = (days) => Interval.fromDateTimes(at(epochMs + days * DAY_MS), at(laterMs + days * DAY_MS));
    return {
      ...input,
      time,
      later,
      twin: at(epochMs),
      middle: at(epochMs + 3_600_000),
      german: time.setLocale("de"),
      date: new Date(epochMs),
      mail: time.toRFC2822(),
      http: time.toHTTP(),
      sql: time.toSQL(),
      amounts,
      span: Duration.fromObject(amounts),
      spanTwin: Duration.fromObject(amounts),
      otherSpan: Duration.fromObject({ months: month, hours: 0, seconds: minute }),
      clock: Duration.fromObject({ hours: hour, minutes: minute }),
      interval,
      intervalTwin: shifted(0),
      otherInterval: shifted(30),
      intervals: [90, 0, 600, 30, 1200].map(shifted),
      week: Interval.after(time, { days: 7 }),
      isoInterval: interval.toISO(),
      namedZone: time.zone,
      fixedZone: FixedOffsetZone.instance(hour * 30),
      locale: ["en-US", "de", "fr", "ja"][day % 4],
    };
  });
};

const DATE_TIME_FIELDS = ["year", "month", "day", "hour", "minute", "second", "millisecond"];

/** What a program can see of a result, as plain data that is the same for both libraries when they agree. */
export function snapshot(value): any {
  if (typeof value === "function") return { is: "function" };
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return Array.from(value, snapshot);
  if (value.isLuxonDateTime === true) return value.isValid ? dateTime(value) : invalid("DateTime", value);
  if (value.isLuxonDuration === true) return value.isValid ? duration(value) : invalid("Duration", value);
  if (value.isLuxonInterval === true) return value.isValid ? interval(value) : invalid("Interval", value);
  if (typeof value.offset === "function" && "type" in value) return zone(value);
  const tag = Object.prototype.toString.call(value);
  if (tag === "[object Date]") return { is: "Date", epochMs: value.getTime() };
  if (tag === "[object RegExp]") return { is: "RegExp", pattern: String(value) };
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, snapshot(item)]));
}

function dateTime(value) {
  return {
    is: "DateTime",
    epochMs: value.toMillis(),
    wall: DATE_TIME_FIELDS.map((field) => value[field]).join(" "),
    offset: value.offset,
    zone: `${value.zone.type} ${value.zoneName}`,
    locale: [value.locale, value.numberingSystem, value.outputCalendar].map(String).join(" "),
  };
}

function duration(value) {
  const values = value.toObject();
  return {
    is: "Duration",
    values,
    order: Object.keys(values).join(" "),
    locale: `${value.locale} ${value.numberingSystem}`,
    accuracy: value.conversionAccuracy,
    // Tells the conversion matrices apart.
    monthDays: value
      .mapUnits(() => 0)
      .set({ months: 1 })
      .as("days"),
  };
}

function interval(value) {
  return { is: "Interval", start: snapshot(value.start), end: snapshot(value.end) };
}

function zone(value) {
  return { is: "Zone", type: value.type, name: value.name, isValid: value.isValid };
}

function invalid(kind: string, value) {
  return { is: `invalid ${kind}`, reason: value.invalidReason, explanation: value.invalidExplanation };
}

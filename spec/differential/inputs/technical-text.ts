import { year } from "./instants";
import { WRONG } from "./wrong-types";
import { namedZone } from "./zones";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

const pad = (number, width = 2) => String(number).padStart(width, "0");
const digits = (random, min, max, width = 2) =>
  pad(
    random.mostly(() => random.int(min, max), [0, max, max + 1], 0.06),
    width,
  );

/** Text from the generator, sometimes with one slip of the finger, and rarely no text at all. */
export const sloppy = (generate) => (random) =>
  random.chance(0.02) ? random.pick(WRONG) : mistype(random, generate(random), 0.15);

export function mistype(random, text: string, probability: number) {
  if (!random.chance(probability)) return text;
  const index = random.int(0, text.length);
  const insert = random.pick(["", "", ..."019 -:+.,/TZWx"]);
  const slip = text.slice(0, index) + insert + text.slice(index + random.int(0, 1));
  return random.pick([
    slip,
    slip,
    slip,
    text.slice(0, index),
    text.toLowerCase(),
    text.toUpperCase(),
    ` ${text}`,
    `${text} `,
    `${text}\n`,
  ]);
}

export function isoDate(random) {
  const number = year(random);
  const long = number < 0 || number > 9999 || random.chance(0.03);
  const yearText = long ? (number < 0 ? "-" : "+") + pad(Math.abs(number), 6) : pad(number, 4);
  const [month, day, week] = [digits(random, 1, 12), digits(random, 1, 30), `W${digits(random, 1, 53)}`];
  const tails = [
    [month, day],
    [month, day],
    [month, day],
    [month],
    [],
    [week, digits(random, 1, 7, 1)],
    [week],
    [digits(random, 1, 365, 3)],
  ];
  return [yearText, ...random.pick(tails)].join(random.chance(0.75) ? "-" : "");
}

export function isoTime(random, separator = random.chance(0.8) ? ":" : "") {
  const parts = random.chance(0.04)
    ? ["24", "00", "00"]
    : [digits(random, 0, 23), digits(random, 0, 59), digits(random, 0, 59)];
  const count = random.pick([1, 2, 3, 3, 3]);
  const fraction =
    random.pick([".", ".", ".", ","]) + random.list(1, random.pick([3, 3, 9, 31]), [..."00123456789999"]).join("");
  return parts.slice(0, count).join(separator) + (random.chance(count === 3 ? 0.5 : 0.02) ? fraction : "");
}

export function isoOffset(random) {
  const hours = random.pick(["+", "-"]) + pad(random.int(0, 14));
  const minutes = random.pick(["00", "00", "30", "45"]);
  return random.pick(["", "", "", "Z", "Z", hours, hours + minutes, `${hours}:${minutes}`, `${hours}:${minutes}`]);
}

const zoneName = (random) => random.mostly(namedZone, ["UTC", "utc", "No/Where", "local", "UTC+3"], 0.2);

export function isoDateTime(random) {
  const time = isoTime(random) + isoOffset(random) + (random.chance(0.15) ? `[${zoneName(random)}]` : "");
  return random.mostly([`${isoDate(random)}T${time}`], [isoDate(random), isoDate(random), time, time, `T${time}`], 0.3);
}

export function isoDuration(random) {
  const amount = () =>
    random.mostly([""], ["-"]) +
    random.mostly(() => random.int(0, 70), [0, "007", 123456789]) +
    random.mostly([""], [".5", ".25", ".001", ".1234", ",5", ".999999", ".0"], 0.15);
  const part = (letters) => [...letters].map((letter) => (random.chance(0.4) ? amount() + letter : "")).join("");
  const time = part("HMS");
  return `${random.mostly([""], ["-", "-", "+"], 0.15)}P${part("YMWD")}${time || random.chance(0.05) ? "T" : ""}${time}`;
}

export function sql(random) {
  const date = `${pad(Math.abs(year(random)), 4)}-${digits(random, 1, 12)}-${digits(random, 1, 30)}`;
  const time =
    isoTime(random, ":") + random.pick([isoOffset(random), ` ${isoOffset(random)}`.trimEnd(), ` ${zoneName(random)}`]);
  return random.pick([date, time, `${date} ${time}`, `${date} ${time}`]);
}

function mailFields(random) {
  const date = new Date(Date.UTC(random.int(1940, 2080), random.int(0, 11), random.int(1, 28)));
  return {
    weekday: WEEKDAYS[(date.getUTCDay() + (random.chance(0.05) ? 1 : 0)) % 7],
    day: date.getUTCDate(),
    month: MONTHS[date.getUTCMonth()],
    year: String(date.getUTCFullYear()),
    time: [digits(random, 0, 23), digits(random, 0, 59), digits(random, 0, 59)].join(":"),
  };
}

export function rfc2822(random) {
  const { weekday, day, month, year, time } = mailFields(random);
  const names = "GMT UT Z EST EDT CST CDT MST MDT PST PDT UTC A CET".split(" ");
  const words = [
    ...(random.chance(0.7) ? [`${weekday.slice(0, 3)},`] : []),
    random.pick([day, pad(day)]),
    month,
    random.mostly([year], [year.slice(2)], 0.15),
    random.mostly([time], [time.slice(0, 5)], 0.2),
    random.mostly(["+0000", "-0000", "+0530", "-0800", "-0030", "+1400"], names, 0.4),
  ];
  return words
    .map((word) => word + random.mostly([" "], ["  ", "\n ", "\t", "\r\n ", " (a note) "], 0.04))
    .join("")
    .trimEnd();
}

export function http(random) {
  const { weekday, day, month, year, time } = mailFields(random);
  return random.pick([
    `${weekday.slice(0, 3)}, ${pad(day)} ${month} ${year} ${time} GMT`,
    `${weekday}, ${pad(day)}-${month}-${year.slice(2)} ${time} GMT`,
    `${weekday.slice(0, 3)} ${month} ${String(day).padStart(2, random.pick([" ", "0"]))} ${time} ${year}`,
  ]);
}

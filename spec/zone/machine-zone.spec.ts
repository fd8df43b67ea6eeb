import { execFileSync } from "node:child_process";
import { join } from "node:path";

// Jest gives tests a copy of `process.env`, so a change of zone needs a process of its own.
const seen = JSON.parse(
  execFileSync(process.execPath, [join(__dirname, "machine-zone-child.js")], { encoding: "utf8" }),
);

test.each(["default", "intl", "fallback", "bare", "chain"])(
  "with the %s provider, it follows process.env.TZ",
  (name) => {
    expect(seen[name]).toEqual(
      [
        "America/New_York 2024-07-01T00:00:00.000-04:00 1850-01-01T04:56:02.000Z",
        "Asia/Kathmandu 2024-07-01T00:00:00.000+05:45 1849-12-31T18:18:44.000Z",
        "Europe/Berlin 2024-07-01T00:00:00.000+02:00 1849-12-31T23:06:32.000Z",
        "Europe/Paris 2024-07-01T00:00:00.000+02:00 1849-12-31T23:50:39.000Z",
      ].map((line) => expect.stringMatching(line.replace("+", "\\+").replace("Kathmandu", "Kath?mandu"))),
    );
  },
);

test("so does localized text", () => {
  expect(seen.text).toEqual(["20:00 EDT", "05:45 GMT+5:45", "02:00 GMT+2", "02:00 GMT+2"]);
});

test("an override of the machine's zone by name applies to it", () => {
  expect(seen.overridden).toEqual([-240, 345, 15, 120]);
});

test("its name means the same zone when it is passed back, whatever TZ holds", () => {
  expect(seen.passedBack).toHaveLength(60);
  expect(seen.passedBack.filter(({ expected, offsets }) => offsets.some((offset) => offset !== expected))).toEqual([]);
});

test("POSIX counts westwards, and the name eastwards", () => {
  expect(seen.names.slice(0, 4)).toEqual(["UTC-3", "UTC+3", "UTC-3", "UTC+9"]);
});

test("a Date with a fixed time is obeyed, and leaves no trace", () => {
  expect(seen.fixedTime).toEqual([-300, -360]);
});

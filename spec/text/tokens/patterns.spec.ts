import * as luxon from "luxon";
import { createContext } from "../../../src/index";

const { DateTime } = createContext({ defaultZone: "utc" });

test.each([
  ["5 MAYIS 2024", "tr", "2024-05-05"],
  ["5 EKİM 2024", "tr", "2024-10-05"],
  ["5 EKIM 2024", "tr", "2024-10-05"],
  ["5 İyun 2024", "az", "2024-06-05"],
  ["5 ΜΑΪΟΥ 2024", "el", "2024-05-05"],
  ["5 ΜΑΙΟΥ 2024", "el", "2024-05-05"],
  ["5 ΑΥΓΟΥΣΤΟΥ 2024", "el", "2024-08-05"],
  ["5 MÄRZ 2024", "de", "2024-03-05"],
])("%s in %s is %s, whatever the letter case", (text, locale, date) => {
  expect(DateTime.fromFormat(text, "d MMMM yyyy", { locale }).toISODate()).toBe(date);
});

test.each([
  ["'Schluß' y", "SCHLUSS 2024"],
  ["'Schluß' y", "SCHLUẞ 2024"],
  ["'SCHLUSS' y", "schluß 2024"],
  ["'έτος' y", "ΕΤΟΣ 2024"],
  ["'ΕΤΟΣ' y", "έτος 2024"],
  ["y 'yılı için'", "2024 YILI İÇİN"],
  ["y г.", "2024 Г."],
])("the text of %s matches that of %s", (pattern, text) => {
  expect(DateTime.fromFormat(text, pattern).year).toBe(2024);
  expect(DateTime.fromFormatExplain(text, pattern).rawMatches).toContain("2024");
});

test("an explanation shows the text as it was given", () => {
  const { rawMatches } = DateTime.fromFormatExplain("5 Mayıs", "d MMMM", { locale: "tr" });
  expect([...rawMatches]).toEqual(["5 Mayıs", "5", " ", "Mayıs"]);
});

test("the Finnish weekday prints as Luxon's does, and reads in either form", () => {
  expect(DateTime.utc(2024, 3, 5, { locale: "fi" }).toFormat("EEEE")).toBe("tiistai");
  for (const name of ["tiistai", "tiistaina"]) {
    expect(DateTime.fromFormat(`${name} 5.3.2024`, "EEEE d.M.y", { locale: "fi" }).day).toBe(5);
  }
});

test("aaa is the meridiem in small letters", () => {
  expect(DateTime.utc(2024, 3, 5, 14, 7).toFormat("h:mmaaa")).toBe("2:07pm");
  expect(DateTime.fromFormat("2:07pm", "h:mmaaa").hour).toBe(14);
});

test("an offset leaves to the next token the digits and the colon that only its other form could take", () => {
  const read = (text, pattern) => DateTime.fromFormat(text, pattern, { setZone: true });
  expect(read("+052024", "ZZy")).toMatchObject({ offset: 300, year: 2024 });
  expect(read("+05:10:20", "ZZZ:H:m")).toMatchObject({ offset: 300, hour: 10, minute: 20 });
  expect(read("+0530 2024", "ZZ y")).toMatchObject({ offset: 330, year: 2024 });
});

test.each([-12345, -1, 0, 7, 999, 2024, 9999, 10000, 123456])(
  "padded numbers print as Luxon's in the year %i",
  (year) => {
    const long = "-".repeat(120);
    for (const pattern of [
      "yyyy-MM-dd HH:mm:ss.SSS",
      "yyyyyy ooo hh u uu qq",
      "kkkk-'W'WW '年'",
      "dd" + long,
      "'text'",
    ]) {
      const fields = [year, 11, 3, 13, 4, 5, 67] as const;
      expect(DateTime.utc(...fields).toFormat(pattern)).toBe(luxon.DateTime.utc(...fields).toFormat(pattern));
    }
  },
);

test.each([
  ["5/3/2024 7:08:09.45", "d/M/y H:m:s.S"],
  ["20240305070809", "yyyyMMddHHmmss"],
  ["532024", "dMyyyy"],
  ["2024-03-05t07", "yyyy-MM-dd'T'HH"],
  ["2024年3月5日", "y年M月d日"],
  ["2024-03-05 ", "yyyy-MM-dd"],
  ["2024-03-", "yyyy-MM-dd"],
  ["2024-3-05", "yyyy-MM-dd"],
  ["2024/03/05", "yyyy-MM-dd"],
  ["2024-02-30", "yyyy-MM-dd"],
  ["-", "-"],
])("%s as %s, a pattern of plain numbers, reads as in Luxon", (text, pattern) => {
  const [ours, luxons] = [DateTime, luxon.DateTime].map((each) => each.fromFormat(text, pattern, { zone: "utc" }));
  expect([ours.toISO(), ours.invalidReason]).toEqual([luxons.toISO(), luxons.invalidReason]);
});

test("one pattern reads each locale's and each calendar's own names, in any order of calls", () => {
  const read = (text, options) => DateTime.fromFormat(text, "MMMM y", options).toISODate();
  for (let round = 0; round < 2; round++) {
    expect(read("März 2024", { locale: "de" })).toBe("2024-03-01");
    expect(read("März 2024", { locale: "fr" })).toBeNull();
    expect(read("mars 2024", { locale: "fr" })).toBe("2024-03-01");
    expect(read("March 2567", { locale: "en-u-ca-buddhist" })).toBe("2567-03-01");
    expect(read("March 2567", { locale: "en-u-ca-buddhist", inputCalendar: "buddhist" })).toBe("2024-03-01");
  }
});

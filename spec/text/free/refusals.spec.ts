import { createContext } from "../../../src/index";

const { DateTime } = createContext({ defaultZone: "Europe/Berlin" });

/** Texts by the end of their explanation. A locale stands before a bar. */
const REFUSED = {
  "has no year": [
    ...["March 5", "5 March 14:07", "September 9 at 11", "September 9 @ 11", "7 May at 11.10 pm", "June 12, 11 am"],
    ...["5 March 12 noon", "9/10, 18", "6月12日 10", "6月12日 10時", "Tue Mar  5 14:07:09", "3/4"],
    ...["de|9. Oktober um 18 Uhr", "de|9. Oktober, 18 Uhr", "de|9. Oktober um 18", "de|9.10., 18 Uhr"],
    ...["es|22 de abril a las 19", "es|mar, 12/11", "ru|26 февраля в 11", "fr|9 octobre à 18", "fr|9 octobre 18h"],
    ...["da|19. aug. 15.07.09", "fi|9.10. klo 18", "pl|9 października o 18", "cy|9 Ionawr am 12"],
    ...["sl|02. maj ob 06h GMT +4.30", "9 Oct at 1830", "en-GB|9 October at 2015", "de|9. Oktober um 1830"],
  ],
  "may have no year, but an hour": [
    "pl|9 października 18",
    "eu|ira. 12(a), astelehena (05)",
    "en-GB|9 Oct, 18",
    "en-IN|Wednesday, 05 May, 21",
    "ar-SA|٢٥ سبتمبر، ٠٦",
    "cs|29. 5. 15",
    "en-GB|9 Oct, 18 GMT-4",
    "tr|9 Ekim 18",
  ],
  "is a range": [
    ...[
      "June 12-14",
      "June 12–14",
      "June 12 - 14",
      "12-14 June",
      "12–14 June 2025",
      "June 12-14, 2025",
      "en-US|6/12-14",
      "6/13-14",
      "ky|19-21-июн.",
      "10:16:13-10:36:13",
      "cs|25. 2. 9–11 dop.",
    ],
    ...["June 12th-14th", "June 12 to 14", "June 12 – July 14", "June–July 2025", "3-4/2025", "2025-06–08"],
    ...["12 June 2025 14:00-16:00", "12 June 2025 09:00-11:00", "12 June 2025 9:00-11:00", "12 June 2025 9:30-11"],
    ...["12 June 2025 14:00 - 16:00", "12 June 2025 14:00 -16:00", "12 June 2025 14:00–16:00", "14:00-16:00"],
    ...["12 June 2025 22:00-02:00", "12 June 2025 09:00:00-11:00:00", "12 June 2025 9am-11am", "09:00-11:00"],
    ...["2025-06-12 09:00-11:00", "2025-06-12 14:00-16:00", "2025-06-12T14:00-16:00", "2025-06-12 14-16"],
    ...["2025-06-12 09:00:00-11:00:00", "2025-06-12 1400-1600", "2025.06.12-06.14", "2025-06-12 - 2025-06-14"],
    ...["June 12, 10-11 am", "June 12, 10 – 11:30", "12 June 14:00 - 16", "12 June 2025 2-4 pm", "2024-2025"],
    ...["de|12.-14.6.2025", "de|14.08.25-16.08.25", "de|12. Juni 10–12 Uhr", "de|12. Juni 2025 18-20 Uhr"],
    ...[
      "fr|12 juin 2025 10h-12h",
      "da|12. juni 2025 10.00-11.00",
      "vi|tháng 6-8, 2025",
      "bg|12.12.25 г. – 18.01.26 г.",
    ],
    ...["12 June 2025 2pm to 4pm", "12 June 2025 22:07-06:00", "12 June 2025 14:07-05:10", "12 June 2025 9:07-05:00"],
    ...["12 June 2025 09:00-05:00", "12 June 2025 18:00-06:00", "2025-06-12 22:00-06:00", "2025-06-12 0900-1100"],
    ...[
      "2025-06-12 10-11 am",
      "20250612-20250614",
      "eu|ots. 25(a) (10–11 PM)",
      "2025.06.12 10.00-11.00",
      "2025.06.12 10:00-11:00",
    ],
    ...["ja|2025年6月12日～14日", "ja|2025年6月12日-14日", "zh|2025年6-8月"],
    ...["2025-03-03 23:50-00:20", "2025-03-03 21:47-01:47", "nl|3 maart 2025 10.00-12.00 uur", "12 June 14:00-16 UTC"],
    ...["de|12.06.2025 9:00 -11:00 Uhr", "12 June 2025 9:00 -11:00 AM", "12 June 2025 from 14:00 to 16:00"],
    ...["June 12 thru 14", "fr|du 3 au 5 mars 2025", "ja|2025年6月12日 9:00ー11:00", "5 MAR 2024 14:07 TO 15:00"],
  ],
  "has the hour 24, which may start or end the day": ["3/25/2024, 24:00:00", "March 25, 2024 at 24"],
  'has the unknown word "em"': ["5 March 2024 8:40 em"],
  'has the unknown word "sharp"': ["5 March 2024 14:07 sharp"],
  'has the unknown word "banana"': ["2024-03-05 banana", "banana 5 March 2024", "5 March 2024 14:07 banana"],
  'has the unknown word "midnight"': ["5 March 2024 at midnight"],
  'has "PM" left over': ["2:07 GMT (PM)", "5 Mar 2024 02:07 GMT (PM)", "5 March 2024 PM"],
  'has "noon" left over': ["5 March 2024 3 noon"],
  "has an hour without AM or PM": ["Aug 14, 2025 at 3", "Aug 14, 2025 @ 11", "Aug 14, 2025 at 3 EST"],
  'has the unknown word "IMG"': ["IMG_20250814_091244.jpg"],
  "has an unknown zone name": [
    "14 Aug 2025 09:12:44 R",
    "5 Mar 2024 14:07 Japan Standard Time",
    "de|5.3.2024 14:07 Japanische Normalzeit",
  ],
  "looks like a timestamp": ["1755155564", "1701011200000", "1755155564.5"],
  "has a number that runs into its time": [
    "2020/3/7:01h19",
    "2012-Sep-16:04.08",
    "2007 3 5:09h17",
    "zh|2033/2/26 GMT-523时",
  ],
  "has no day": ["Friday, March 2024", "fr|18 h 14 août 2025", "03/2024"],
  "has no date": ["", "Tuesday", "Tuesday 14:07"],
  "looks like a spreadsheet's serial number": ["45356", "45356.58819"],
  "has a year of either calendar; pass inputCalendar": ["th|14/8/68", "th|19 ส.ค. 25", "th|5/3/24"],
  "is no day of its calendar": ["fa|۱۴۰۲/۱۲/۳۰", "th|30/2/2567"],
  "is too long": ["5 March 2024" + " ,".repeat(1000)],
};

test.each(Object.entries(REFUSED))("a text that %s is refused for that", (cause, entries) => {
  const wrong = entries.flatMap((entry) => {
    const [text, locale] = entry.split("|").reverse();
    const { invalidReason, invalidExplanation } = DateTime.fromText(text, { locale });
    return invalidReason === "unparsable" && invalidExplanation.endsWith(`" ${cause}`)
      ? []
      : [[entry, invalidExplanation]];
  });
  expect(wrong).toEqual([]);
});

test("an explanation quotes the text", () => {
  expect(DateTime.fromText("9. Oktober um 18 Uhr", { locale: "de" }).invalidExplanation).toBe(
    '"9. Oktober um 18 Uhr" has no year',
  );
});

test.each(["5 Mar 2024 14:07 A", "5 Mar 2024 14:07 p", "14:07 GMT (5 March 2024) x", "2025-01-2025-03"])(
  "%s is not read as a standard that it resembles",
  (text) => expect(DateTime.fromText(text).isValid).toBe(false),
);

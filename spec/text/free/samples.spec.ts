import { tzdb } from "../../../providers/tzdb";
import { createContext, DateTime } from "../../../src/index";

// Rows of a text, its zone and locale, and the ISO text of the result. Null is a refusal.
const SAMPLES = {
  "an hour is no year": [
    ["9. Oktober um 18 Uhr", "Europe/Berlin", "de", null],
    ["22 de abril a las 19", "Europe/Madrid", "es", null],
    ["26 февраля в 11", "Europe/Moscow", "ru", null],
    ["September 9 at 11", "America/New_York", undefined, null],
    ["7 May at 11.10 pm", "Europe/London", undefined, null],
  ],
  "the end of a range is no offset": [
    ["12 June 2025 14:00-16:00", "Europe/London", undefined, null],
    ["23.09.2025 18:30-20:00", "Europe/Berlin", "de", null],
    ["2025年10月8日 10:00-18:00", "Asia/Tokyo", "ja", null],
  ],
  "the end of a range is no year": [
    ["June 12-14", "UTC", undefined, null],
    ["September 8-11", "UTC", undefined, null],
  ],
  "a time after a hyphen is no offset": [
    ["20250817-153045", "Europe/Berlin", undefined, "2025-08-17T15:30:45.000+02:00"],
    ["2025-02-11-16:20:05", "Asia/Tokyo", undefined, "2025-02-11T16:20:05.000+09:00"],
    ["20250403-19:05:33", "America/Chicago", undefined, "2025-04-03T19:05:33.000-05:00"],
  ],
  '"h" is no zone': [
    ["12 oct 2025 18:30 h", "Europe/Madrid", "es", "2025-10-12T18:30:00.000+02:00"],
    ["21 Nov 2025 20:00 h", "Europe/Berlin", "de", "2025-11-21T20:00:00.000+01:00"],
    ["3 jun 2025 11:00 h", "Europe/Lisbon", "pt", "2025-06-03T11:00:00.000+01:00"],
  ],
  "the year may come first": [
    ["25. aug. 19.", "Europe/Budapest", "hu", "2025-08-19T00:00:00.000+02:00"],
    ["25年6月18日", "Asia/Hong_Kong", "zh-HK", "2025-06-18T00:00:00.000+08:00"],
    ["25年4月16日", "UTC", "en-GB", "2025-04-16T00:00:00.000Z"],
  ],
  "a short Thai year is Buddhist": [
    ["19 ส.ค. 68", "Asia/Bangkok", "th", "2025-08-19T00:00:00.000+07:00"],
    ["28 พ.ย. 67", "Asia/Bangkok", "th", "2024-11-28T00:00:00.000+07:00"],
  ],
  "the locale's word comes before the English one": [
    ["ut 17. 6. 2025, 9:20", "Europe/Bratislava", "sk", "2025-06-17T09:20:00.000+02:00"],
    ["ut 7. 10. 2025, 21:05", "Europe/Bratislava", "sk", "2025-10-07T21:05:00.000+02:00"],
    ["9 Ionawr 2025 am 12:05", "Europe/London", "cy", "2025-01-09T12:05:00.000+00:00"],
  ],
  "us abbreviation": [
    ["January 17, 2025 3:30 PM EST", "UTC", undefined, "2025-01-17T20:30:00.000Z"],
    ["2025/06/24 9:41:07 AM EDT", "UTC", undefined, "2025-06-24T13:41:07.000Z"],
    ["October 14, 2025 at 2:00 PM ET", "America/New_York", undefined, "2025-10-14T14:00:00.000-04:00"],
  ],
  "long zone name": [
    [
      "Tuesday, February 18, 2025 at 3:22:10 PM Eastern Standard Time",
      "America/New_York",
      "en-US",
      "2025-02-18T15:22:10.000-05:00",
    ],
    [
      "Donnerstag, 13. November 2025 um 19:05:47 Mitteleuropäische Normalzeit",
      "Europe/Berlin",
      "de",
      "2025-11-13T19:05:47.000+01:00",
    ],
    ["Monday, September 15, 2025 at 9:50:29 PM Coordinated Universal Time", "UTC", "en-US", "2025-09-15T21:50:29.000Z"],
  ],
  "intl own output": [
    ["2025. gada 19. augusts", "Europe/Riga", "lv", "2025-08-19T00:00:00.000+03:00"],
    ["2025 оны аравдугаар сарын 16", "Asia/Ulaanbaatar", "mn", "2025-10-16T00:00:00.000+08:00"],
    ["วันศุกร์ที่ 14 กุมภาพันธ์ พ.ศ. 2568", "Asia/Bangkok", "th", "2025-02-14T00:00:00.000+07:00"],
    ["2025-ж., 21-март", "Asia/Bishkek", "ky", "2025-03-21T00:00:00.000+06:00"],
  ],
  "cjk time units": [
    ["2025年08月14日 09時12分44秒", "Asia/Tokyo", "ja", "2025-08-14T09:12:44.000+09:00"],
    ["2025년 10월 3일 23시 48분 02초", "Asia/Seoul", "ko", "2025-10-03T23:48:02.000+09:00"],
    ["2025年7月18日 下午3点25分", "Asia/Shanghai", "zh-CN", "2025-07-18T15:25:00.000+08:00"],
  ],
  "cjk day period": [
    ["2025. 8. 14. 오후 3:12:44", "Asia/Seoul", "ko", "2025-08-14T15:12:44.000+09:00"],
    ["2025년 6월 19일 오후 11:20", "Asia/Seoul", "ko-KR", "2025-06-19T23:20:00.000+09:00"],
  ],
  exif: [
    ["2025:08:14 09:12:44", "Europe/Berlin", undefined, "2025-08-14T09:12:44.000+02:00"],
    ["2021:05:16 23:48:02.37", "America/New_York", undefined, "2021-05-16T23:48:02.370-04:00"],
  ],
  "compact stamp": [
    ["20250814091244", "Europe/Berlin", undefined, "2025-08-14T09:12:44.000+02:00"],
    ["20251003234802.0Z", "UTC", undefined, "2025-10-03T23:48:02.000Z"],
    ["2025-07-18_13-25-09", "Asia/Tokyo", undefined, "2025-07-18T13:25:09.000+09:00"],
    ["D:20250619142033+02'00'", "UTC", undefined, "2025-06-19T12:20:33.000Z"],
  ],
  "go and rails suffix": [
    ["2025-08-14 09:12:44.512 +0200 CEST m=+0.004211", "UTC", undefined, "2025-08-14T07:12:44.512Z"],
    ["2025-10-03 23:48:02 -0300 -03", "UTC", undefined, "2025-10-04T02:48:02.000Z"],
    ["Fri, 18 Jul 2025 13:25:09.000000000 EDT -04:00", "UTC", undefined, "2025-07-18T17:25:09.000Z"],
  ],
  "sqlserver milliseconds": [
    ["Aug 14 2025  9:12:44:513AM", "UTC", undefined, "2025-08-14T09:12:44.513Z"],
    ["03 Oct 2025 23:48:02:940", "Europe/Berlin", undefined, "2025-10-03T23:48:02.940+02:00"],
  ],
  noon: [
    ["August 14, 2025 at noon", "America/New_York", undefined, "2025-08-14T12:00:00.000-04:00"],
    ["Noon, 3 October 2025", "UTC", undefined, "2025-10-03T12:00:00.000Z"],
  ],
  "apostrophe year": [
    ["Aug 14, '25", "UTC", undefined, "2025-08-14T00:00:00.000Z"],
    ["October 3, ’19", "UTC", undefined, "2019-10-03T00:00:00.000Z"],
  ],
  "missing accents": [
    ["14 aout 2025", "Europe/Paris", "fr", "2025-08-14T00:00:00.000+02:00"],
    ["18 Maerz 2025", "Europe/Berlin", "de", "2025-03-18T00:00:00.000+01:00"],
    ["27 de marco de 2025", "UTC", "pt-BR", "2025-03-27T00:00:00.000Z"],
    ["16 ΙΟΥΝΙΟΥ 2025", "UTC", "el", "2025-06-16T00:00:00.000Z"],
  ],
  "everyday date words": [
    ["le 14 août 2025", "Europe/Paris", "fr", "2025-08-14T00:00:00.000+02:00"],
    ["am 3. Oktober 2025", "Europe/Berlin", "de", "2025-10-03T00:00:00.000+02:00"],
    ["18 lipca 2025 r.", "UTC", "pl", "2025-07-18T00:00:00.000Z"],
    ["1º de setembro de 2025", "UTC", "pt-BR", "2025-09-01T00:00:00.000Z"],
    ["ngày 19 tháng 6 năm 2025", "UTC", "vi", "2025-06-19T00:00:00.000Z"],
  ],
  "whole hour": [
    ["14. August 2025 um 18 Uhr", "Europe/Berlin", "de", "2025-08-14T18:00:00.000+02:00"],
    ["2025年10月3日 16時", "Asia/Tokyo", "ja", "2025-10-03T16:00:00.000+09:00"],
  ],
  "english mar in french": [
    ["18-Mar-2025", "Europe/Paris", "fr", "2025-03-18T00:00:00.000+01:00"],
    ["Fri Mar 14 2025 09:12:44", "UTC", "fr-CA", "2025-03-14T09:12:44.000Z"],
  ],
  "native digits": [
    ["١٤ أغسطس ٢٠٢٥", "UTC", "ar", "2025-08-14T00:00:00.000Z"],
    ["२१ मई २०२५", "UTC", "hi", "2025-05-21T00:00:00.000Z"],
  ],
  "unpadded time": [
    ["2025-8-14 9:5:7", "UTC", undefined, "2025-08-14T09:05:07.000Z"],
    ["Oct 3, 2025 11:48:2 PM", "America/New_York", undefined, "2025-10-03T23:48:02.000-04:00"],
  ],
  separator: [
    ["3:12 PM · Aug 14, 2025", "UTC", undefined, "2025-08-14T15:12:00.000Z"],
    ["3 October 2025 — 23:48", "UTC", undefined, "2025-10-03T23:48:00.000Z"],
  ],
  "iso fractional unit": [
    ["2025-08-14T09:12.5Z", "UTC", undefined, "2025-08-14T09:12:30.000Z"],
    ["2025-10-03T23:48,75+02:00", "UTC", undefined, "2025-10-03T21:48:45.000Z"],
  ],
  "plain cases": [
    ["2025-08-14T09:12:44-05:00", "UTC", undefined, "2025-08-14T14:12:44.000Z"],
    ["2025-02-10 17:03:21-11", "UTC", undefined, "2025-02-11T04:03:21.000Z"],
    ["21-May-25", "UTC", "en-US", "2025-05-21T00:00:00.000Z"],
    ["27. Januar 25", "Europe/Berlin", "de", "2025-01-27T00:00:00.000+01:00"],
    ["2025-11-24-08.15.02.000000", "Europe/Berlin", undefined, "2025-11-24T08:15:02.000+01:00"],
    ["17 Jan 2025 15:30 EST", "UTC", undefined, "2025-01-17T20:30:00.000Z"],
    ["25年6月18日", "Asia/Tokyo", "ja", "2025-06-18T00:00:00.000+09:00"],
    ["mar. 18 mars 2025", "Europe/Paris", "fr", "2025-03-18T00:00:00.000+01:00"],
    ["04/07/2025", "UTC", undefined, null],
    ["14 August 2025 or later", "UTC", undefined, null],
  ],
};

describe.each(Object.entries(SAMPLES))("%s", (_kind, rows) => {
  test.each(rows)("%s in %s and %s is %s", (text, zone, locale, expected) => {
    expect(DateTime.fromText(text, { zone, locale }).toISO()).toBe(expected);
  });
});

test.each([
  ["Thu Aug 14 09:12:44 JST 2025", "Asia/Tokyo", undefined, "2025-08-14T09:12:44.000+09:00"],
  ["Fri Oct  3 23:48:02 KST 2025", "Asia/Seoul", undefined, "2025-10-03T23:48:02.000+09:00"],
  ["2025-07-18 13:25:00 WIB", "Asia/Jakarta", undefined, "2025-07-18T13:25:00.000+07:00"],
])("with the tz database, %s in %s and %s is %s", (text, zone, locale, expected) => {
  expect(createContext({ zoneProvider: tzdb }).DateTime.fromText(text, { zone, locale }).toISO()).toBe(expected);
});

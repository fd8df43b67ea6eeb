import { createContext } from "../../../src/index";

const { DateTime } = createContext({ defaultZone: "Asia/Tokyo" });

/** Texts by the wall time that they name. A locale stands before a bar. */
const WRITTEN = {
  "2025-10-12T18:30": [
    ...["12 Oct 2025 at 1830", "2025-10-12--18-30-00", "ja|2025/10/12・18:30", "ca|12 d'octubre de 2025 a les 18:30 h"],
    ...[
      "ru|12 октября 2025 г., 18 ч. 30 мин.",
      "hu|2025. október 12., 18 óra 30 perc",
      "zh|2025年10月12日 晚上6点30分",
    ],
    ...["pl|12.10.2025 r. o godzinie 18:30", "hr|12. listopada 2025. u 18:30 sati", "2025년 10월 12일 저녁 6시 30분"],
  ],
  "2025-10-12T12:00": [
    ...[
      "12 October 2025 at midday",
      "12 Oct 2025 midi",
      "cy|12 Hydref 25 am 12h",
      "pt|12h em 12 de outubro de 2025",
      "2025年10月12日 正午",
      "2025年10月12日 中午12点",
    ],
    ...["ru|12 октября 2025 в 12 часов", "cs|12. října 2025, 12 hodin", "lt|2025 m. spalio 12 d. 12 val."],
  ],
  "2025-10-12T01:00": ["2025年10月12日 凌晨1点"],
  "2018-10-04T00:00": ["pl|4 Oct 18", "tr|4 Oct 18"],
  "2025-08-14T00:00": [
    ...[
      "Aug 14, '25",
      "14 Aug ’25",
      "'25 Aug 14",
      "14-Aug-25",
      "Aug-14-25",
      "Aug.14.25",
      "14 - Aug - 25",
      "2025–08–14",
    ],
    ...[
      "25年8月14日",
      "2025 年 8 月 14 日",
      "2025년 8월 14일",
      "zh|2025年8月14号",
      "zh-HK|25年8月14日",
      "ja|2025/8/14 木",
    ],
    ...["fr|14 aout 2025", "fr|le 14 août 2025", "fr|le jeudi 14 AOUT 2025", "it|il 14 agosto 2025"],
    ...["es|el 14 de agosto del 2025", "de|am 14. August 2025", "de|Donnerstag, den 14. August 2025"],
    ...["ru|14 августа 2025 года", "ru|14-го августа 2025 г.", "uk|14 серпня 2025 року", "pl|14 sierpnia 2025 r."],
    ...[
      "pl|14 sierpnia 2025r.",
      "sv|den 14:e augusti 2025",
      "sv|14/8-2025",
      "da|14/8-25",
      "Aug-14 2025",
      "nl|op 14 augustus 2025",
    ],
    ...["vi|ngày 14 tháng 8 năm 2025", "vi|ngày 14 tháng 08 năm 2025", "el|14 ΑΥΓΟΥΣΤΟΥ 2025", "tr|14 AGUSTOS 2025"],
    ...["hu|25. aug. 14.", "hu|25. aug. 14", "hu|14-Aug-25", "mn|25 оны 8-р сарын 14", "lv|25. g. 14. aug."],
    ...["kk|2025 ж. 14 тамыз", "ky|2025-ж., 14-август", "eu|2025(e)ko abuztuaren 14(a)"],
    ...["th|14 ส.ค. 68", "th|14 สิงหาคม 2025", "th|14 Aug 25", "th|วันพฤหัสบดีที่ 14 สิงหาคม พ.ศ. 2568"],
    ...["fa|۲۳ مرداد ۱۴۰۴", "fa|14 اوت 2025", "ar|١٤ أغسطس ٢٠٢٥", "hi|१४ अगस्त २०२५"],
    ...["١٤/٨/٢٠٢٥", "۱۴ Aug ۲۰۲۵", "১৪ Aug ২০২৫", "๑๔ Aug ๒๐๒๕", "၁၄ Aug ၂၀၂၅", "௧௪ Aug ௨௦௨௫", "១៤ Aug ២០២៥"],
  ],
  "2025-08-18T00:00": [
    ...[
      "pl|poniedzialek, 18 sierpnia 2025",
      "pl|dnia 18 sierpnia 2025 roku",
      "ru|«18» августа 2025 года",
      "it|l'18 agosto 2025",
    ],
    ...["da|d. 18. august 2025", "pt|dia 18 de agosto de 2025", "ar|18 اغسطس 2025", "th|วันที่ 18 สิงหาคม 2568"],
    ...["lt|2025 m. rugpjūčio 18 d.", '"18 Aug 2025"', "vi|ngay 18 thang 8 nam 2025"],
  ],
  "2025-09-01T00:00": ["ru|1 сен 2025", "es|1° de septiembre de 2025", "cs|dne 1. zari 2025"],
  "2025-02-14T00:00": ["fr|14 fév 2025", "fr|14 fevrier 2025", "tr|14 subat 2025"],
  "2025-08-14T08:30": [
    "zh|2025年8月14日 早上8点半",
    "ko|2025년 8월 14일 오전 8시 반",
    "14 Aug 2025 0830 hrs",
    "2025年8月14日 午前8時半",
  ],
  "2025-08-14T15:30": [
    ...[
      "fr|14 août 2025 15h30min",
      "es|14 de agosto de 2025, 15:30 hs.",
      "ru|14 авг 2025 15 ч 30 мин",
      "14 Aug 2025; 15:30",
    ],
    ...["th|14 ส.ค. 2568 เวลา 15.30 น.", "ar|14 أغسطس 2025 الساعة 3:30 مساءً", "tr|14 Ağustos 2025 Perşembe saat 15:30"],
    ...[
      "it|14 agosto 2025 ore 15.30",
      "pl|14 sierpnia 2025, godz. 15:30",
      "vi|15h30 ngày 14/8/2025",
      "2025年8月14日 下午3点30分",
    ],
    // The lines with which mail clients quote a message.
    ...[
      "On Thu, Aug 14, 2025 at 3:30 PM",
      "On 14 Aug 2025, at 15:30,",
      "Thu 8/14/2025 3:30 PM",
      "fr|Le jeu. 14 août 2025 à 15:30,",
    ],
    ...["de|Am Do., 14. Aug. 2025 um 15:30 Uhr", "nl|Op do 14 aug 2025 om 15:30", "es|El jue, 14 ago 2025 a las 15:30"],
  ],
  "2025-03-18T00:00": [
    ...["de|18 Maerz 2025", "de|18 Marz 2025", "de|18. MÄRZ 2025", "pt|18 de marco de 2025", "fr|18-Mar-2025"],
    ...["fr|Tue Mar 18 2025", "fr|mar. 18 mars 2025", "es|mar, 18 mar 2025", "es|mar 18/3/2025", "it|18 mar 2025"],
  ],
  "2025-04-01T00:00": [
    "tr|1 NİSAN 2025",
    "tr|1 NISAN 2025",
    "az|1 APREL 2025",
    "pt|1º de abril de 2025",
    "fr|1er avril 2025",
  ],
  "2025-08-14T12:00": [
    ...["August 14, 2025 at noon", "Noon, 14 August 2025", "noon on August 14, 2025", "Aug 14, 2025 12 noon"],
    ...["Aug 14, 2025 12:00 noon", "8/14/25 noon", "fr|14 août 2025 à midi", "ja|2025年8月14日 正午"],
  ],
  "2025-08-14T18:00": [
    ...["de|14. August 2025 um 18 Uhr", "de|14.08.25, 18 Uhr", "de|18 Uhr, 14.8.2025", "de|14. August 2025 um 18"],
    ...[
      "fr|14 août 2025 à 18h",
      "fr|14 août 2025 à 18 heures",
      "fr|14 août 2025 à 6 h du soir",
      "pt|14/08/2025 às 18h",
    ],
    ...["es|14 de agosto de 2025 a las 18", "nl|14 augustus 2025 om 18 uur", "14 August 2025 at 6 in the evening"],
    ...["2025年8月14日 18時", "zh|2025年8月14日 下午6点", "ko|2025년 8월 14일 오후 6시", "vi|18 giờ, 14/8/2025"],
  ],
  "2025-08-14T18:30": [
    ...["es|14 ago 2025 18:30 h", "de|14 Aug 2025 18:30 h", "de|14.8.2025 18.30 Uhr", "de|14.8.2025 18 Uhr 30"],
    ...[
      "de|18:30 am 14. August 2025",
      "de|14.08.25 - 18:30",
      "pt|14/08/2025 18h30",
      "fr-CA|14 août 2025, 18 h 30 min 00 s",
    ],
    ...["6:30 PM · Aug 14, 2025", "14 August 2025 — 18:30", "Aug 14, 2025 • 6:30 PM", "Aug 14, 2025 @ 6:30pm"],
    ...[
      "2025年08月14日 18時30分00秒",
      "zh|2025年8月14日 下午6点30分",
      "ko|2025. 8. 14. 오후 6:30",
      "ja|2025/8/14 午後6:30",
    ],
    ...["es|14/8/2025 6:30 p. m.", "fi|14.8.2025 klo 18.30", "pl|14.08.2025 o 18:30"],
  ],
  "2025-08-14T12:05": ["cy|14 Awst 2025 am 12:05", "cy|14 Awst 25 am 12:05", "de|12:05 am 14. August 2025"],
  "2025-08-14T00:05": ["de|Aug 14, 2025 12:05 am", "cy|14 Awst 2025 12:05 am", "ko|2025년 8월 14일 오전 12:05"],
  "2020-03-07T17:59": ["sv|7 mars 2020 em 5:59", "pt|em 7 de março de 2020 às 17:59"],
  "2005-11-09T00:00": ["cs|9. 11. 2005 st", "cs|9. 11. 05 st"],
  "2025-06-17T09:20": ["sk|ut 17. 6. 2025, 9:20"],
  "2025-06-19T09:20": ["sk|št 19. 6. 2025, 9:20"],
};

test.each(Object.entries(WRITTEN))("ways to write %s are read", (wallTime, entries) => {
  const wrong = entries.flatMap((entry) => {
    const [text, locale] = entry.split("|").reverse();
    const value = DateTime.fromText(text, { locale });
    return value.toISO() === `${wallTime}:00.000+09:00` ? [] : [[entry, value.toISO() ?? value.invalidExplanation]];
  });
  expect(wrong).toEqual([]);
});

test("a bar separates", () => {
  expect(DateTime.fromText("Aug 14, 2025 | 18:30").toISO()).toBe("2025-08-14T18:30:00.000+09:00");
});

test("a first three letters that two months share name neither", () => {
  expect(DateTime.fromText("14 jui 2025", { locale: "fr" }).invalidExplanation).toContain('"jui"');
});

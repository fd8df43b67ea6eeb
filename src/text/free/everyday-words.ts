// Words that people write and no locale provider prints. They are read in every language, after the locale's own.

/** Words that join the pieces of a date. */
export const JOINERS = "of on the le el de del dia il l' den d op dne dnia r roku godine года року година ngày năm วันที่";

/** Words that lead up to a time. */
export const TIME_WORDS = "at @ o la ora godz godzinie kello klokken saat الساعة";

/** The marks that make a number a year, month, day, hour, minute or second, each group after the kind that it gives. */
export const UNIT_MARKS = [
  "y 年 년",
  "m 月 월",
  "d 日 일 号 號 °",
  "H 時 时 点 點 시 h hs hrs heures horas uur óra hod hodin sati val ч часов น",
  "M 分 분 m min perc мин",
  "S 秒 초 s",
];

/** Periods of the day as people use them, where CLDR gives them fewer hours or a provider lacks them. */
export const PERIODS: [fromHour: number, untilHour: number, words: string][] = [
  [0, 12, "上午 早上 凌晨 午前 오전"],
  [11, 14, "中午"],
  [12, 13, "noon midday midi 正午"],
  [12, 24, "下午 午後 오후 مساء"],
  [17, 24, "晚上 저녁"],
];

/** What stands between the ends of a range. Only the explanation depends on it, as any unknown word refuses a text. */
export const RANGE_WORD = /^((to|until|through|thru|bis|au|tot)$|[~〜ー至])/i;

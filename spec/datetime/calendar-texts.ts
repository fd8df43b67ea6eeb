import { DateTime } from "../../src";

/** The texts that `toCalendar` gives to more than one of the days around a base, and of some far from it. */
export function daysThatShareText(locale) {
  const base = DateTime.utc(2024, 5, 8, 12, { locale });
  const near = Array.from({ length: 25 }, (_, index) => base.plus({ days: index - 12 }));
  const far = [2124, 1924, 44, -43].map((year) => base.set({ year }));
  const texts = [...near, ...far].map((day) => day.toCalendar({ base }));
  return texts.filter((text, index) => texts.indexOf(text) < index);
}

import { daysThatShareText } from "./calendar-texts";

test("no two days have one calendar text, in any language that Intl has", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const codes = letters.flatMap((a) => letters.flatMap((b) => ["", ...letters].map((c) => a + b + c)));
  const languages = Intl.DateTimeFormat.supportedLocalesOf(codes);
  expect(languages.length).toBeGreaterThan(100);
  expect(languages.flatMap((locale) => daysThatShareText(locale).map((text) => `${locale}: ${text}`))).toEqual([]);
});

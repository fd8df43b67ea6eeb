// Generated from CLDR 48.0 by tools/pack/locale-data.ts. The licence is in data/LICENSE.
// A code's digits are the first day, the minimal days of the first week, and the days of the weekend.

/** The code of every region not listed below. */
export const WORLD_WEEK_RULES = "1167";

/** Regions by the code of their week rules. */
// prettier-ignore
export const REGIONS_BY_WEEK_RULES: Readonly<Record<string, string>> = {
  117: "UG",
  615: "IR",
  717: "IN",
  1467: "AD AT AX BE BG CH CZ DD DE DK EE ES FI FJ FO FR FX GB GF GG GI GP GR HU IE IM IT JE LI LT LU MC MQ NL NO PL RE RU SE SJ SK SM SU UK VA",
  5167: "MV",
  6145: "AF",
  6156: "BH DZ EG IQ JO KW LY OM QA SD SY",
  6167: "DJ",
  7156: "IL NT SA YD YE",
  7167: "AG AS BD BR BS BT BU BW BZ CA CO DM DO ET GT GU HK HN ID JM JP JT KE KH KR LA MH MI MM MO MT MX MZ NI NP PA PE PH PK PR PU PY PZ RH SG SV TH TT TW UM US VE VI WK WS ZA ZW",
  7467: "IS PT",
};

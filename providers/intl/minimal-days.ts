// Generated from CLDR 48 by tools/cldr/minimal-days.js. The licence is in ../locales/data/LICENSE.

/** The regions whose first week has at least four days of its year. In all others one is enough. */
export const FOUR_DAY_REGIONS =
  "AD AN AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA";

// Written by tools/renamed-zones.js from the tz database's zone.tab, which is in the public domain.

/** " old>current" for each zone that Intl knows by an old name. The area is left out, and "*" repeats the old name. */
export const RENAMED_ZONES: string =
  " Asmera>Asmara Buenos_Aires>Argentina/* Catamarca>Argentina/* Cordoba>Argentina/* Jujuy>Argentina/* Mendoza>Argentina/* Coral_Harbour>Atikokan Indianapolis>Indiana/* Louisville>Kentucky/* Godthab>Nuuk Saigon>Ho_Chi_Minh Katmandu>Kathmandu Calcutta>Kolkata Rangoon>Yangon Faeroe>Faroe Kiev>Kyiv Truk>Chuuk Enderbury>Kanton Ponape>Pohnpei";

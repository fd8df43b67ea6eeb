// Generated from CLDR 48 by tools/pack/locale-data.ts. The licence is in data/LICENSE.
import type { Table } from "./pack-format";

/** The other codes of a language. */
// prettier-ignore
export const LANGUAGE_ALIASES: Table<string> = {
  "nb": "no nob",
  "af": "afr",
  "am": "amh",
  "ar": "ara arb",
  "bn": "ben",
  "bho": "bh",
  "bg": "bul",
  "ca": "cat",
  "cs": "ces cze",
  "zh": "chi cmn zho",
  "sr-me": "cnr",
  "da": "dan",
  "de": "deu ger",
  "nl": "dut nld",
  "et": "ekk est",
  "el": "ell gre",
  "en": "eng",
  "fi": "fin",
  "fr": "fra fre",
  "gu": "guj prp",
  "ha": "hau",
  "sr-latn": "hbs sh",
  "he": "heb iw",
  "hi": "hin",
  "hr": "hrv scr",
  "hu": "hun",
  "is": "ice isl",
  "id": "in ind",
  "it": "ita",
  "yi": "ji",
  "ja": "jpn",
  "jv": "jw",
  "kn": "kan",
  "kk": "kaz",
  "ko": "kor",
  "lv": "lav lvs",
  "lt": "lit",
  "ml": "mal",
  "mr": "mar",
  "ms": "may msa zsm",
  "ro": "mo mol ron rum",
  "pa": "pan",
  "pl": "pol",
  "pt": "por",
  "ru": "rus",
  "sr": "scc srp",
  "sk": "slk slo",
  "sl": "slv",
  "es": "spa",
  "sw": "swa swh",
  "sw-cd": "swc",
  "sv": "swe",
  "ta": "tam",
  "te": "tel",
  "fil": "tgl tl",
  "th": "tha",
  "tr": "tur",
  "ak": "tw",
  "uk": "ukr",
  "ur": "urd",
  "vi": "vie",
};

/** The other codes of a region. */
// prettier-ignore
export const REGION_ALIASES: Table<string> = {
  "cw": "an",
  "mm": "bu",
  "rs": "cs yu",
  "ki": "ct",
  "de": "dd",
  "bj": "dy",
  "aq": "fq nq",
  "fr": "fx",
  "bf": "hv",
  "um": "jt mi pu wk",
  "vu": "nh",
  "sa": "nt",
  "fm": "pc",
  "pa": "pz",
  "eu": "qu",
  "zw": "rh",
  "ru": "su",
  "tl": "tp",
  "gb": "uk",
  "vn": "vd",
  "ye": "yd",
  "cd": "zr",
};

/** Where each script is the likely one, for the languages that have several. */
// prettier-ignore
export const SCRIPTS: Table<string> = {
  "latn": "az bm bs en ff ha ku kxv ms su uz sr-me sr-ro sr-tr",
  "deva": "hi kok sd-in",
  "cyrl": "kk mn sr az-ru ku-am ku-az ku-ge ku-tm uz-cn",
  "arab": "ks sd az-iq az-ir ha-cm ha-sd kk-cn ku-ir ku-lb ms-cc pa-pk uz-af",
  "beng": "mni",
  "guru": "pa",
  "olck": "sat",
  "tfng": "shi",
  "vaii": "vai",
  "hant": "yue zh-au zh-bn zh-gb zh-gf zh-hk zh-id zh-mo zh-pa zh-pf zh-ph zh-sr zh-th zh-tw zh-us zh-vn",
  "hans": "zh yue-cn",
  "mong": "mn-cn",
};

/** The children of a locale, where its tag is not the start of theirs. */
// prettier-ignore
export const CHILDREN: Table<string> = {
  "en-001": "en-150 en-ag en-ai en-au en-bb en-bm en-bs en-bw en-bz en-cc en-ck en-cm en-cx en-cy en-dg en-dm en-er en-fj en-fk en-fm en-gb en-gd en-gg en-gh en-gi en-gm en-gs en-gy en-hk en-id en-ie en-il en-im en-in en-io en-je en-jm en-ke en-ki en-kn en-ky en-lc en-lr en-ls en-mg en-mo en-ms en-mt en-mu en-mv en-mw en-my en-na en-nf en-ng en-nr en-nu en-nz en-pg en-pk en-pn en-pw en-rw en-sb en-sc en-sd en-sg en-sh en-sl en-ss en-sx en-sz en-tc en-tk en-to en-tt en-tv en-tz en-ug en-vc en-vg en-vu en-ws en-za en-zm en-zw",
  "en-150": "en-at en-be en-ch en-cz en-de en-dk en-ee en-es en-fi en-fr en-ge en-hu en-it en-lt en-lv en-nl en-no en-pl en-pt en-ro en-se en-si en-sk en-ua",
  "en-in": "hi-latn",
  "es-419": "es-ar es-bo es-br es-bz es-cl es-co es-cr es-cu es-do es-ec es-gt es-hn es-jp es-mx es-ni es-pa es-pe es-pr es-py es-sv es-us es-uy es-ve",
  "fr-ht": "ht",
  "nb": "nn",
  "pt-pt": "pt-ao pt-ch pt-cv pt-fr pt-gq pt-gw pt-lu pt-mo pt-mz pt-st pt-tl",
  "zh-hant-hk": "zh-hant-mo",
};

/** The locales that order a date unlike their parents, and their languages. */
// prettier-ignore
export const DATE_ORDERS: Table<string> = {
  "mdy": "en es-pa es-pr fa-af sd-deva vai-latn",
  "dmy": "es fr kk pa uz en-001 en-ae ff-adlm se-fi sv-fi zh-hk zh-hant-hk",
  "ymd": "fa ff sd se sv vai zh en-ca en-jp en-se en-za fr-ca pa-arab uz-arab",
  "ydm": "kk-arab",
};

/** The locales that best stand in for their relatives. */
export const PARADIGMS = "en en-gb es es-419 pt-br pt-pt";

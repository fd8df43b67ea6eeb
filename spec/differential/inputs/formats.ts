const words = (text: string) => text.trim().split(/\s+/);

export const MACROS = words("D DD DDD DDDD t tt ttt tttt T TT TTT TTTT f ff fff ffff F FF FFF FFFF");

export const TOKENS = words(`S SSS u uu uuu s ss m mm h hh H HH Z ZZ ZZZ ZZZZ ZZZZZ z a d dd c ccc cccc ccccc E EEE EEEE
  EEEEE L LL LLL LLLL LLLLL M MM MMM MMMM MMMMM y yy yyyy yyyyy yyyyyy G GG GGGGG kk kkkk W WW n nn ii iiii o ooo q qq X x`);

/** Luxon prints these and cannot read them, so it is no judge of a format that holds one. */
export const PRINT_ONLY = words("X x ZZZZ n nn ii iiii");
export const READABLE = TOKENS.filter((token) => !PRINT_ONLY.includes(token));

const NOT_TOKENS = words("SS SSSS YYYY yyy ddd EE cc GGG GGGG k oo A Q e w b hhh DDDDD zz aa XX j");
const SEPARATORS = [
  " ",
  " ",
  " ",
  "-",
  "/",
  ":",
  ".",
  ", ",
  "",
  "  ",
  "'T'",
  " 'at' ",
  "''",
  "(",
  "[",
  "\\",
  "*",
  "年",
  "\u00a0",
  "\t",
];

/** Any row of tokens and separators. */
export function anyFormat(random, known = TOKENS) {
  const token = () => random.mostly(known, () => random.mostly(MACROS, NOT_TOKENS, 0.3), 0.2);
  const tokens = random.list(1, 4, token);
  const format = tokens.reduce((text, next) => text + random.pick(SEPARATORS) + next);
  return format + random.mostly([""], ["'", " 'open", "'a''b'", " "], 0.04);
}

const DATES = [
  ...[
    "yyyy-MM-dd",
    "y/M/d",
    "dd.LL.yy",
    "yyyyMMdd",
    "d MMM yyyy",
    "MMMM d, yyyy",
    "LLL d y",
    "LLLL yyyy",
    "yyyyyy-L-d",
  ],
  ...[
    "EEE, dd MMM yyyy",
    "EEEE d MMMM y",
    "ccc yyyy-MM-dd",
    "cccc",
    "E",
    "c yyyy-MM-dd",
    "kkkk-'W'WW-c",
    "kk W E",
    "kkkk",
  ],
  ...["yyyy-ooo", "y o", "yyyy q", "yyyy 'Q'qq", "y G", "d M y GG", "y GGGGG", "yyyyy-MM", "MM/dd", "yyMMdd", "dMyyyy"],
];
const TIMES = [
  "HH:mm",
  "H:m:s",
  "HHmmss",
  "h:mm a",
  "hh:mm:ssa",
  "h a",
  "hh:mm",
  "HH:mm a",
  "HH:mm:ss.SSS",
  "H:mm:ss.S",
  "HH:mm:ss.u",
  "ss.uu",
  "s.uuu",
  "mm:ss",
];
const ZONES = ["Z", " Z", "ZZ", " ZZ", "ZZZ", " z", " ZZ z", " z ZZZ", " ZZZZZ", "'Z'"];

/** A format that an application could well read. */
export function sensibleFormat(random) {
  if (random.chance(0.2)) return random.pick(MACROS);
  const [date, time] = [random.pick(DATES), random.pick(TIMES) + random.mostly([""], ZONES, 0.35)];
  return random.pick([date, date, time, `${date} ${time}`, `${date} ${time}`, `${date}'T'${time}`]);
}

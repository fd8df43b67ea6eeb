import * as Luxon from "luxon";

/**
 * Wrappers for members of Luxon, keyed by names such as "DateTime#toISO DateTime.fromISO". Each gets the member it
 * wraps and the arguments; for an instance member, both take the receiver first.
 */
export type Correction = Record<string, (original: (...args: any[]) => any, ...args: any[]) => any>;

/** Runs the action while a library's members are wrapped. Its own calls go through the wrappers too. */
export function withCorrections<Result>(corrections: Correction[], action: () => Result, api: any = Luxon) {
  const undos = corrections
    .flatMap((correction) => Object.entries(correction))
    .flatMap(([names, wrapper]) => names.split(" ").map((name) => wrap(api, name, wrapper)));
  try {
    return action();
  } finally {
    for (const undo of undos.reverse()) undo();
  }
}

function wrap(api, name: string, wrapper) {
  const [owner, key] = name.split(/[.#]/);
  const onInstance = name.includes("#");
  const holder = onInstance ? api[owner].prototype : api[owner];
  const descriptor = Object.getOwnPropertyDescriptor(holder, key);
  const slot = descriptor.get ? "get" : "value";
  const original = onInstance ? (self, ...args) => descriptor[slot].apply(self, args) : descriptor[slot];
  function wrapped(...args) {
    return onInstance ? wrapper(original, this, ...args) : wrapper(original, ...args);
  }
  Object.defineProperty(holder, key, { ...descriptor, [slot]: wrapped });
  return () => Object.defineProperty(holder, key, descriptor);
}

/** The result, with an invalid value in place of the error that `Settings.throwOnInvalid` asks for. */
export function quietly(action) {
  const { throwOnInvalid } = Luxon.Settings;
  Luxon.Settings.throwOnInvalid = false;
  try {
    return action();
  } finally {
    Luxon.Settings.throwOnInvalid = throwOnInvalid;
  }
}

/** A wrapper for a parser: text is read as its rewritten form is, if that form is readable. */
export function readAs(rewrite: (text: string) => string) {
  return (original, text, ...rest) => {
    const rewritten = typeof text === "string" ? rewrite(text) : text;
    const isReadable = rewritten !== text && quietly(() => original(rewritten, ...rest)).invalidReason !== "unparsable";
    return original(isReadable ? rewritten : text, ...rest);
  };
}

/** A wrapper for a parser: text that matches the pattern is unparsable. */
export function refuse(pattern: RegExp, type) {
  return (original, text, ...rest) =>
    pattern.test(text)
      ? type.invalid("unparsable", `the input "${text}" can't be parsed as ISO 8601`)
      : original(text, ...rest);
}

// Repairs wrap each other, and each has marks of its own.
let depth = 0;

/** What `print` gives for the format, with the text that `textOf` has for a token in that token's place. */
export function printedWith(
  format: string,
  print: (format: string) => string,
  textOf: (token: string) => string | false,
) {
  const texts = [];
  // A character for private use is text to Luxon. Quotes would run into those of a literal beside them.
  const marked = format.replace(/'[^']*'?|([a-zA-Z])\1*/g, (token) => {
    const text = textOf(token);
    return text === false ? token : String.fromCharCode(0xe000 + 0x100 * (depth % 16) + texts.push(text));
  });
  const base = 0xe000 + 0x100 * (depth++ % 16);
  try {
    return print(marked).replace(/[\ue000-\uefff]/g, (mark) => texts[mark.charCodeAt(0) - base - 1] ?? mark);
  } finally {
    depth--;
  }
}

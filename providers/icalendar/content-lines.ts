// The lines of an iCalendar text (RFC 5545, section 3.1).

/** A line with its continuations joined to it. */
export interface Line {
  /** Where it starts in the file, counted from 1. */
  readonly lineNumber: number;
  readonly text: string;
}

/** A line taken apart. */
export interface Property {
  readonly lineNumber: number;
  /** In upper case. */
  readonly name: string;
  /** As written, each with its leading semicolon. */
  readonly parameters: string;
  readonly value: string;
}

/** What makes one zone unusable. */
export class Fault {
  readonly message: string;

  constructor(place: { readonly lineNumber: number }, cause: string) {
    this.message = `line ${place.lineNumber}: ${cause}`;
  }
}

/** Continuations past this length are dropped, so that an attachment is never put together. */
export const MAX_LINE_LENGTH = 100_000;

const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const BYTE_ORDER_MARK = 0xfeff;

/** Visits each line that is not empty. Lines end in CRLF, LF or CR. */
export function eachLine(source: string, visit: (line: Line) => void): void {
  let text = "";
  let lineNumber = 1;
  for (let start = 0, position = 1; start < source.length; position++) {
    // Files that were joined have a mark at the start of each.
    if (source.charCodeAt(start) === BYTE_ORDER_MARK) start++;
    const first = source.charCodeAt(start);
    let end = start;
    let code = first;
    while (end < source.length && code !== LINE_FEED && code !== CARRIAGE_RETURN) code = source.charCodeAt(++end);
    if (first === SPACE || first === TAB) {
      if (text.length <= MAX_LINE_LENGTH) text += source.slice(start + 1, end);
    } else if (end > start) {
      if (text) visit({ lineNumber, text });
      text = source.slice(start, end);
      lineNumber = position;
    }
    start = end + (code === CARRIAGE_RETURN && source.charCodeAt(end + 1) === LINE_FEED ? 2 : 1);
  }
  if (text) visit({ lineNumber, text });
}

/** Undefined for a line that is not of the form NAME;PARAMETERS:VALUE. */
export function propertyOf({ lineNumber, text }: Line): Property | undefined {
  const name = /^[a-z\d-]+(?=[;:])/i.exec(text)?.[0];
  if (!name) return undefined;
  let isQuoted = false;
  for (let index = name.length; index < text.length; index++) {
    const character = text.charAt(index);
    if (character === '"') isQuoted = !isQuoted;
    if (character !== ":" || isQuoted) continue;
    const parameters = text.slice(name.length, index);
    return { lineNumber, name: name.toUpperCase(), parameters, value: text.slice(index + 1).trim() };
  }
  return undefined;
}

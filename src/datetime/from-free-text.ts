import type { Context } from "../context/context";
import type { Invalidity } from "../errors/errors";
import { MAX_TEXT_LENGTH, unparsable } from "../errors/validity";
import { localeFor } from "../locale/locale";
import type { Fields } from "../text/fields";
import { parseFreeText } from "../text/free/parse";
import { PATTERN_LOCALE } from "../text/tokens/tokenize";
import type { DateTimeOptions } from "./options";

/** What a free text says, or why it is refused. A field that the text leaves out is undefined. */
export function fieldsOfFreeText(
  context: Context,
  text: unknown,
  options: (DateTimeOptions & { inputCalendar?: string | undefined }) | undefined,
): Fields | Invalidity {
  if (typeof text !== "string" || text.length > MAX_TEXT_LENGTH) return unparsable(text, "a date");
  return parseFreeText(text, localeFor(context, options, PATTERN_LOCALE), !!options?.locale);
}

import { excerpt, type Invalidity, InvalidArgumentError } from "./errors";

/** Augment this with `throwOnInvalid: true` to tell the compiler that no value is ever invalid. */
export interface TSSettings {}

/** False when {@link TSSettings} says that invalid values throw. */
export type CanBeInvalid = TSSettings extends { throwOnInvalid: true } ? false : true;

/** The validity of a value about which nothing is known. */
export type DefaultValidity = CanBeInvalid extends true ? boolean : true;

/** The type of a result that depends on whether a value is valid. */
export type IfValid<ValidType, InvalidType, ThisIsValid extends boolean | undefined> = ThisIsValid extends true
  ? ValidType
  : ThisIsValid extends false
    ? InvalidType
    : CanBeInvalid extends true
      ? ValidType | InvalidType
      : ValidType;

// The compiler cannot resolve `IfValid` for a validity that is still a type parameter. These two take the types from
// the result that is expected of them, so each branch is checked against its own. Engines and minifiers inline them.

/** The branch of a result for a valid value. */
export function whenValid<Valid, Invalid, IsValid extends boolean>(
  result: NoInfer<Valid>,
): IfValid<Valid, Invalid, IsValid> {
  return result as IfValid<Valid, Invalid, IsValid>;
}

/** The branch of a result for an invalid value. */
export function whenInvalid<Valid, Invalid, IsValid extends boolean>(
  result: NoInfer<Invalid>,
): IfValid<Valid, Invalid, IsValid> {
  return result as IfValid<Valid, Invalid, IsValid>;
}

/** Longer text is refused unread. */
export const MAX_TEXT_LENGTH = 4096;

export function invalidity(reason: string, explanation: string | null = null): Invalidity {
  return { reason, explanation };
}

export function unparsable(text: unknown, syntax: string): Invalidity {
  return invalidity("unparsable", `the input "${excerpt(text)}" can't be parsed as ${syntax}`);
}

/** What `X.invalid()` was given, or a throw if it was given no reason. */
export function givenInvalidity(kind: string, reason: string | Invalidity, explanation?: string): Invalidity {
  if (!reason) throw new InvalidArgumentError(`need to specify a reason the ${kind} is invalid`);
  return typeof reason === "object" && reason.reason ? reason : invalidity(reason as string, explanation);
}

/** The input as text for a parser; empty, which no syntax accepts, if it is missing or too long. */
export function textToParse(input: unknown): string {
  const text = typeof input === "string" ? input : String(input ?? "");
  return text.length > MAX_TEXT_LENGTH ? "" : text;
}

/** Text in the place of options, as in `toDateTime("Asia/Tokyo")`, would otherwise be taken for none. */
export function optionsOf<Options extends object>(options: Options | undefined): Partial<Options> {
  if (options == null || typeof options === "object") return options ?? {};
  throw new InvalidArgumentError(`options must be an object, not ${excerpt(options)}`);
}

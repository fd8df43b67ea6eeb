const POSIX_NAME = /^([a-z]+)([_-][\w-]+)?(?:\.[\w.-]+)?(?:@(\w+))?$/i;
const SCRIPTS: Record<string, string | undefined> = { "@latin": "-Latn", "@cyrillic": "-Cyrl", "@devanagari": "-Deva" };

/** The BCP 47 tag for a POSIX locale name, such as "pt_BR.UTF-8" or "sr_RS@latin". Other text is left as it is. */
export function tagOf(name: string): string {
  const match = POSIX_NAME.exec(name);
  if (!match) return name;
  const [, language, rest = "", modifier] = match;
  if (/^(C|POSIX)$/.test(language + rest)) return "en-US";
  return language + (SCRIPTS["@" + modifier] ?? "") + rest.replace(/_/g, "-");
}

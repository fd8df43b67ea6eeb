/** The subtags that choose a pack, in lower case. One that is missing is "". */
export interface Subtags {
  readonly language: string;
  readonly script: string;
  readonly region: string;
}

/** The leading subtags of a tag. Text that is no tag has no language. */
export function subtagsOf(tag: string): Subtags {
  const match = /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?(?:-|$)/.exec(tag.toLowerCase()) ?? [];
  return { language: match[1] ?? "", script: match[2] ?? "", region: match[3] ?? "" };
}

/** The subtags as a tag in lower case. */
export function keyOf({ language, script, region }: Subtags): string {
  return language + (script && "-" + script) + (region && "-" + region);
}

/** The value of a key in a tag's `-u-` extension, such as "thai" for "nu", or "". */
export function extensionValue(tag: string, key: string): string {
  const extension = /-u((?:-[a-z\d]{2,8})+)/.exec(tag.toLowerCase().split("-x-")[0])?.[1] ?? "";
  return new RegExp(`-${key}-([a-z\\d]{3,8})`).exec(extension)?.[1] ?? "";
}

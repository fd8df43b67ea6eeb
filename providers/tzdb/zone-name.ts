const MAX_NAME_LENGTH = 255;
const NAME = /^[\w+-][\w.+-]*(?:\/[\w+-][\w.+-]*)*$/;

/** Whether text has the shape of a zone name: a relative path in ASCII that cannot climb out of a folder. */
export function isZoneName(name: unknown): name is string {
  return typeof name === "string" && name.length <= MAX_NAME_LENGTH && NAME.test(name) && name.indexOf("..") < 0;
}

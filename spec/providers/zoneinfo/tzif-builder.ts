// Writes TZif files as RFC 9636 lays them out, and folders to hold them.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

function integer(value, bytes) {
  const buffer = Buffer.alloc(8);
  buffer.writeBigInt64BE(BigInt(value));
  return buffer.subarray(8 - bytes);
}

function block({ version, types, transitions, leaps }, timeBytes) {
  const names = types.map(([, name]) => name + "\0");
  const counts = [0, 0, leaps.length, transitions.length, types.length, names.join("").length];
  return Buffer.concat([
    Buffer.from(("TZif" + version).padEnd(20, "\0")),
    ...counts.map((count) => integer(count, 4)),
    ...transitions.map(([seconds]) => integer(seconds, timeBytes)),
    Buffer.from(transitions.map(([, type]) => type)),
    ...types.flatMap(([offsetSeconds, , daylight = 0], index) => [
      integer(offsetSeconds, 4),
      Buffer.from([daylight, names.slice(0, index).join("").length]),
    ]),
    Buffer.from(names.join(""), "latin1"),
    ...leaps.flatMap(([seconds, correction]) => [integer(seconds, timeBytes), integer(correction, 4)]),
  ]);
}

/** Types are [offsetSeconds, abbreviation], transitions [epochSeconds, type], leaps [epochSeconds, correction]. */
export function tzif({ version = "2", types = [[0, "UTC"]], transitions = [], leaps = [], footer = "" } = {}) {
  const data = { version, types, transitions, leaps };
  if (version === "\0") return block(data, 4);
  const minimal = { version, types: [[0, ""]], transitions: [], leaps: [] };
  return Buffer.concat([block(minimal, 4), block(data, 8), Buffer.from(`\n${footer}\n`)]);
}

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** A temporary folder with the given files. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "daymark-"));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

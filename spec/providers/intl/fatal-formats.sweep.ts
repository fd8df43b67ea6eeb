// The newest Node comes from `npm ci --prefix spec/package`.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const NODES = {
  "this Node": process.execPath,
  "the newest Node": path.join(__dirname, "../../package/node_modules/node-newest/bin/node"),
};

describe.each(Object.entries(NODES))("on %s, no locale or calendar ends the process", (_, node) => {
  test.each(["styles", "fields", "extremes", "packer"])("in the %s", (sweep) => {
    // A file, unlike a pipe, always has the last case when the process ends.
    const directory = fs.mkdtempSync(path.join(os.tmpdir(), "daymark-"));
    const logPath = path.join(directory, "cases");
    const log = fs.openSync(logPath, "w");
    const child = path.join(__dirname, "fatal-formats-child.js");
    const { status, error, stderr } = spawnSync(node, [child, sweep], { stdio: ["ignore", log, "pipe"] });
    fs.closeSync(log);
    const lastLine = fs.readFileSync(logPath, "utf8").trim().split("\n").pop();
    fs.rmSync(directory, { recursive: true });
    if (status !== 0) throw new Error(`ended at ${lastLine}\n${error ?? stderr}`);

    const { localeCount, caseCount, faults, replaced } = JSON.parse(lastLine);
    expect(faults).toEqual([]);
    expect(localeCount).toBeGreaterThan(500);
    expect(caseCount).toBeGreaterThan(500);
    // The guard must not take sound formats for fatal ones. These languages have "Y" in a pattern of CLDR 48.
    expect(replaced.filter((subject) => !/^(de-CH|gd|gl|ksh|my|sc|te) /.test(subject))).toEqual([]);
  });
});

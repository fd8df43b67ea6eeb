import { spawnSync } from "node:child_process";
import * as path from "node:path";

/** All that run.js prints for the default seed. Only the line of a clean run matches `CLEAN_RUN`. */
export function fullRun(...options: string[]) {
  const runner = path.join(__dirname, "../run.js");
  const { stdout, stderr } = spawnSync(process.execPath, [runner, ...options], { encoding: "utf8" });
  return stdout + stderr;
}

export const CLEAN_RUN = /^Seed daymark: (\d{3}) of \1 probes agree with Luxon\.\n$/;

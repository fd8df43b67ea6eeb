#!/usr/bin/env node
import { writeFileSync } from "node:fs";
import { runCommand } from "./command";

// A reader such as `head` may close the pipe early, which is no fault of ours.
process.stdout.on("error", (error: NodeJS.ErrnoException): void => {
  if (error.code !== "EPIPE") throw error;
});

try {
  const { text, outPath } = runCommand(process.argv.slice(2));
  if (outPath === undefined) process.stdout.write(text);
  else writeFileSync(outPath, text);
} catch (error) {
  process.stderr.write(`daymark-pack: ${(error as Error).message}\n`);
  process.exitCode = 1;
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import type { Temporal as Polyfill } from "temporal-polyfill";

// Jest cannot require the polyfill's modules, and its script build patches Intl, so it gets a realm of its own.
const script = readFileSync(join(__dirname, "../../node_modules/temporal-polyfill/global.js"), "utf8");

export const Temporal: typeof Polyfill = runInNewContext(`${script}\n;Temporal`);

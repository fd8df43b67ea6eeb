const fs = require("node:fs");
const path = require("node:path");
const { chromium } = require("playwright-core");

/** Starts the browser that CHROMIUM names, or else the one on the PATH. */
function launchChromium() {
  const executablePath =
    process.env.CHROMIUM ??
    process.env.PATH.split(path.delimiter)
      .map((directory) => path.join(directory, "chromium"))
      .find((file) => fs.existsSync(file));
  if (!executablePath) throw new Error("chromium is not on the PATH; install it, or set CHROMIUM to its path");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

module.exports = { launchChromium };

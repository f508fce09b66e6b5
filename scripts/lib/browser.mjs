// Chromium for the browser tests.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const onPath = ["google-chrome", "chromium", "chromium-browser"].flatMap((name) =>
  process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
);
const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);

/** Without Chromium the browser tests are skipped, except in CI, where they fail. */
export const skipsBrowserTests = !executablePath && !process.env.CI;

export function launchBrowser() {
  if (!executablePath) throw new Error("Chromium was not found. Install it, or set CHROMIUM to its path.");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

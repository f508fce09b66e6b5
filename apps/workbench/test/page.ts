// The workbench as the command writes it, opened from disk in one browser for all the tests.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchBrowser } from "../../../scripts/lib/browser.mjs";
import { root } from "../../../scripts/lib/workspace.mjs";

export let page;
let folder;
/** Errors, requests and dialogs. Every test must leave it empty. */
export const trouble = [];

/** Runs a line of shell in the tests' folder, with `penstock` as the built command. */
export function shell(line) {
  const env = { ...process.env, NODE: process.execPath, BUNDLE: join(root, "apps/case-studies/dist/penstock.js") };
  const script = `penstock() { "$NODE" "$BUNDLE" "$@"; }; ${line}`;
  return execFileSync("sh", ["-c", script], { cwd: folder, env, encoding: "utf8", stdio: "pipe" });
}

export function openWorkbench() {
  let browser;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "penstock-workbench-"));
    const address = pathToFileURL(join(folder, "site/workbench.html")).href;
    expect(shell("penstock workbench --out site")).toContain("site/workbench.html");
    browser = await launchBrowser();
    page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.setDefaultTimeout(120_000);
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
    page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || trouble.push(request.url()));
    page.on("dialog", (dialog) => trouble.push(dialog.message()));
    await page.goto(address);
    await page.evaluate(axe.source);
  });
  afterEach(() => expect(trouble.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });
}

export const field = (name) => page.locator(`[name="${name}"]:not([type=range])`);
export const press = (name) => page.locator("button", { hasText: new RegExp(`^\\W*${name}$`) }).click();
export const unfold = (title) => page.locator("summary", { hasText: title }).first().click();

/** The text of an element, once it holds these words and the page is at rest. */
export async function shown(words, selector = "main") {
  await page.locator(selector, { hasText: words }).first().waitFor();
  await page.waitForSelector('main[aria-busy="false"]');
  return page.locator(selector, { hasText: words }).first().textContent();
}

/** Gives a file to an input, and keeps it for the command. */
export function give(inputName, name, lines) {
  writeFileSync(join(folder, name), lines.join("\n"));
  return field(inputName).setInputFiles(join(folder, name));
}

/** The text of the file that a button saves. It is kept for the command too. */
export async function saved(button) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(button)]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  await page.waitForSelector('main[aria-busy="false"]');
  return readFileSync(path, "utf8");
}

/** axe would spend long on the marks of the charts, which are tested with the report. */
export const seriousFindings = () =>
  page.evaluate(`axe.run({ exclude: ["svg"] }, { resultTypes: ["violations"] }).then(({ violations }) =>
    violations.filter(({ impact }) => /serious|critical/.test(impact)).map(({ id, nodes }) => id + " " + nodes[0].html))`);

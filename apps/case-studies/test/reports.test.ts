// Every page that the command writes, opened in Chromium at desktop and phone width.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { launchBrowser, skipsBrowserTests } from "../../../scripts/lib/browser.mjs";
import { studies } from "../src/studies/index.js";
import { folder, read, result } from "./run.js";
import { sampleRuns } from "./sample-runs.js";

let index;
beforeAll(() => {
  index = result("studies", "--out", "studies");
});

test("every study passes, and the index links to its report", () => {
  expect(index.studies.map(({ name, error }) => [name, error])).toEqual(studies.map(({ name }) => [name, null]));
  for (const { name, checks } of index.studies) {
    expect(checks.some((check) => check.agrees)).toBe(true);
    expect(read("studies/index.html")).toContain(`href="${name}/report.html"`);
  }
});

describe.skipIf(skipsBrowserTests)("in Chromium", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  /** Runs in the page: what a reader sees of each chart, and whether the page scrolls sideways. */
  function survey() {
    const charts = [...document.querySelectorAll("figure.chart")].map((figure) => {
      const svg = [...figure.querySelectorAll(":scope > svg")].find(
        (candidate) => candidate.getBoundingClientRect().width > 0,
      );
      const texts = [...svg.querySelectorAll("text")].filter((text) => text.textContent.trim());
      const fontPx = (text) =>
        Number.parseFloat(getComputedStyle(text).fontSize) * Math.hypot(text.getScreenCTM().a, text.getScreenCTM().b);
      return {
        words: texts.map((text) => text.textContent),
        smallestPx: Math.min(...texts.map(fontPx)),
        marks: svg.querySelectorAll(":scope svg :is(path, rect, circle, line, image)").length,
      };
    });
    const { scrollWidth, clientWidth } = document.documentElement;
    return { charts, overflow: scrollWidth - clientWidth, text: document.body.textContent };
  }

  async function expectSound(path, hasCharts) {
    const url = pathToFileURL(join(folder, path)).href;
    const page = await browser.newPage();
    const faults = [];
    page.on("console", (message) => faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => request.url() === url || faults.push(`requested ${request.url()}`));
    await page.goto(url);
    for (const width of [1200, 390]) {
      await page.setViewportSize({ width, height: 800 });
      const { charts, overflow, text } = await page.evaluate(survey);
      expect(overflow).toBe(0);
      expect(text).not.toMatch(/NaN|undefined|\[object|Infinity/);
      expect(charts.length > 0).toBe(hasCharts);
      for (const { words, smallestPx, marks } of charts) {
        expect(marks).toBeGreaterThan(0);
        expect(smallestPx).toBeGreaterThanOrEqual(9);
        expect(words.filter((word) => /\p{L}{3}/u.test(word)).length).toBeGreaterThanOrEqual(2);
      }
    }
    await page.close();
    expect(faults).toEqual([]);
  }

  test("the index of the studies is sound", () => expectSound("studies/index.html", false));

  test.each(studies)("the study $name is sound", ({ name }) => expectSound(`studies/${name}/report.html`, true));

  test.each(Object.keys(sampleRuns))("the report of %s is sound", async (name) => {
    result(...sampleRuns[name], "--out", name);
    await expectSound(`${name}/report.html`, true);
  });

  test("a schedule's axes carry their units", async () => {
    result("schedule", "--to", "2025-01-03", "--from", "2025-01-01", "--out", "units");
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(folder, "units/report.html")).href);
    const words = (await page.evaluate(survey)).charts.flatMap((chart) => chart.words);
    expect(words).toEqual(
      expect.arrayContaining(["Price (EUR/MWh)", "Power (MW)", "Level (MWh)", "Profit (EUR)", "Time (UTC)"]),
    );
  });
});

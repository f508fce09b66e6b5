// The case studies, run once, and every page that the command writes, opened in Chromium at desktop and phone width.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { unpackCharts } from "../../../packages/report/src/embed/payload.js";
import { launchBrowser, skipsBrowserTests } from "../../../scripts/lib/browser.mjs";
import { studies } from "../src/studies/index.js";
import { folder, hourlyFile, read, result } from "./run.js";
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

test("a report carries every price, packed as its script unpacks them", async () => {
  const price = Float64Array.from({ length: 5000 }, (_, t) => (t * t) % 1009);
  result("schedule", hourlyFile("long.csv", { price }), "--out", "packed");
  const [, json] = /id="charts">(.*?)<\/script>/.exec(read("packed/report.html"));
  const [chart] = await unpackCharts(json);
  expect(chart.marks[0].y).toEqual(price);
});

const outcomeOf = (name) => index.studies.find((study) => study.name === name);

test("every check of the dispatch study agrees", () => {
  const { checks } = outcomeOf("dispatch");
  expect(checks.map((check) => check.computed)).not.toContain(0);
  expect(checks.map((check) => check.agrees)).toEqual(Array(5).fill(true));
});

test("every check of the economy study agrees", () => {
  const { checks } = outcomeOf("economy");
  expect(checks.map((check) => check.agrees)).toEqual(Array(9).fill(true));
});

test("the prosumer study disagrees with the paper only on the second row's trigger, and says why", () => {
  const { checks } = outcomeOf("prosumer");
  expect(checks.filter((check) => !check.agrees)).toMatchObject([
    { published: 259.119, computed: 154, explanation: expect.stringContaining("not an optimum") },
  ]);
});

test("the switching and sensitivity studies agree with the paper and draw its figures", () => {
  const both = ["switching", "sensitivity"].map(outcomeOf);
  expect(both.flatMap(({ checks }) => checks).filter(({ agrees }) => !agrees)).toEqual([]);
  const pages = read("studies/switching/report.html") + read("studies/sensitivity/report.html");
  for (const figure of [2, 3, 4, 5, 6, 7]) expect(pages).toContain(`Figure ${figure}:`);
});

test("the compressed-air study keeps every horizon near the certified optimum and draws Figures 4 to 7", () => {
  const study = outcomeOf("caes");
  const differing = study.checks.filter((check) => !check.agrees);
  expect(differing).not.toEqual([]);
  for (const check of differing) {
    expect(check).toMatchObject({ published: 1, explanation: expect.stringMatching(/stops at the first refinement/) });
  }
  const final = study.checks.filter((check) => /with its local search/.test(check.label));
  expect(final.map((check) => Number.parseInt(check.label, 10))).toEqual([16, 32, 64, 128]);
  const page = read("studies/caes/report.html");
  for (const figure of [4, 5, 6, 7]) expect(page).toContain(`(Figure ${figure})`);
  expect(page.split("</main>")[0]).not.toMatch(/NaN|undefined/);
});

test("the empirical study learns rules near the optimum and draws them beside the true ones", () => {
  const study = outcomeOf("empirical");
  expect(study.checks.length).toBeGreaterThan(0);
  expect(study.checks.filter((check) => !check.agrees)).toEqual([]);
  const shares = study.checks.filter((check) => /share of the optimum/.test(check.label));
  expect(shares.map((check) => check.computed < 100)).toEqual([true, true, true, true]);
  const page = read("studies/empirical/report.html");
  expect(page).toMatch(/Figure 2, from data/);
  expect(page.split("</main>")[0]).not.toMatch(/NaN|undefined/);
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
      const svg = [...figure.querySelectorAll("svg[role=img]")].find(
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
    return { charts, overflow: scrollWidth - clientWidth, text: document.querySelector("main").textContent };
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
      // Live charts follow a new width within three frames.
      await page.evaluate(
        () =>
          new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => requestAnimationFrame(done)))),
      );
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

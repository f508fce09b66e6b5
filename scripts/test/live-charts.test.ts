// The charts of @penstock/report in Chromium: in an interactive page, and shown live inside another page.
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { buildSync } from "esbuild";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { renderHtml } from "../../packages/report/dist/index.js";
import { launchBrowser, skipsBrowserTests } from "../lib/browser.mjs";
import { root } from "../lib/workspace.mjs";

const HOSTILE = "</script><!--<img src=x>";

/** Thirty days of five-minute steps, in which each price is the number of its step. Runs here and in the browser. */
function reportOf(label, scale = 1) {
  const x = Float64Array.from({ length: 8641 }, (_, i) => Date.UTC(2024, 4, 31, 22) + 300_000 * i);
  const price = x.subarray(1).map((_, i) => i * scale);
  const chart = (title, mark) => ({
    kind: "chart",
    title,
    x: { label: "Time", unit: null, scale: "time", zone: "Europe/Berlin" },
    y: { label: title, unit: "MW" },
    marks: [{ step: true, label, ...mark }],
  });
  const blocks = [
    chart("Price", { kind: "line", x, y: price }),
    chart("Power", { kind: "area", x, y: price.map((value) => -value) }),
    chart("First day", { kind: "line", x: x.subarray(0, 289), y: price.subarray(0, 288) }),
  ];
  return { title: label, sections: [{ heading: "Plan", blocks }] };
}

describe.skipIf(skipsBrowserTests)("live charts", { timeout: 60_000 }, () => {
  const folder = mkdtempSync(join(tmpdir(), "penstock-charts-"));
  let browser;
  let page;
  let trouble;

  beforeAll(async () => {
    writeFileSync(join(folder, "report.html"), await renderHtml(reportOf(HOSTILE), { interactive: true }));
    const contents = `import { showReport } from "./packages/report/dist/index.js"; globalThis.showReport = showReport;`;
    const script = buildSync({ stdin: { contents, resolveDir: root }, bundle: true, write: false }).outputFiles[0].text;
    const policy = `default-src 'none'; script-src 'sha256-${createHash("sha256").update(script).digest("base64")}'`;
    const head = `<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${policy}">`;
    writeFileSync(
      join(folder, "host.html"),
      `<!doctype html>${head}<h2>Host</h2><main></main><script>${script}</script>`,
    );
    browser = await launchBrowser();
  }, 60_000);
  afterEach(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  async function open(file, options = {}) {
    page = await browser.newPage({ viewport: { width: 1000, height: 1400 }, ...options });
    trouble = [];
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("console", (message) => trouble.push(message.text()));
    page.on("request", (request) => request.url().endsWith(file) || trouble.push(request.url()));
    await page.goto(pathToFileURL(join(folder, file)).href);
  }

  const texts = async (selector) => {
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(done)));
    return page.locator(selector).allTextContents();
  };
  const ticks = () => texts('.drawing [data-mark$="tick label"]');
  const times = () => texts('.drawing [data-mark="x-axis tick label"]');
  const press = async (key, count = 1) => {
    for (let i = 0; i < count; i++) await page.keyboard.press(key);
  };
  async function middle() {
    const { x, y, width, height } = await page.locator(".plot").first().boundingBox();
    return [x + width / 2, y + height / 2];
  }
  /** The number of the single step that is read, after checking its time and value in both linked charts. */
  async function stepRead() {
    const [price, power, other] = await texts(".readout");
    const [, day, hour, minute] = /^\w+ (\d+) Jun 2024, (\d\d):(\d\d)–/.exec(price).map(Number);
    const step = (day - 1) * 288 + hour * 12 + minute / 5;
    expect(price).toContain(`${HOSTILE} ${step.toLocaleString("en-US")} MW`);
    expect(power).toContain(` ${(0 - step).toLocaleString("en-US")} MW`);
    expect(other).toBe("");
    return step;
  }

  test("a mouse zooms and pans the charts of one period together, down to single steps", async () => {
    await open("report.html");
    const [x, y] = await middle();
    const whole = await ticks();
    await page.mouse.move(x, y);
    expect((await texts(".readout"))[0]).toMatch(/ mean [\d,]+ MW [\d,]+ to [\d,]+/);
    await page.mouse.down();
    await page.mouse.move(x + 40, y);
    await page.mouse.up();
    expect(await texts(".zoomed h3")).toEqual(["Price", "Power"]);
    await page.keyboard.down("Control");
    await page.mouse.wheel(0, -3000);
    await page.keyboard.up("Control");
    await page.mouse.move(x, y);
    const step = await stepRead();
    await page.mouse.down();
    await page.mouse.move(x - 405, y);
    await page.mouse.up();
    await page.mouse.move(x, y);
    // Four steps fill the frame's 810 pixels.
    expect(await stepRead()).toBe(step + 2);
    await page.getByRole("button", { name: "Show all: Power" }).click();
    expect(await ticks()).toEqual(whole);
  });

  test("keys zoom, and walk step by step beyond the edge of the view", async () => {
    await open("report.html");
    await page.locator(".plot").first().focus();
    await press("+", 12);
    await press("Home");
    expect(await stepRead()).toBe(0);
    await press("ArrowRight", 9);
    expect(await stepRead()).toBe(9);
    await press("ArrowLeft", 7);
    expect(await stepRead()).toBe(2);
    await press("End");
    expect(await stepRead()).toBe(8639);
    await press("0");
    expect(await texts(".zoomed")).toEqual([]);
  });

  test("on a phone, two fingers zoom, one pans, and a tap reads", async () => {
    await open("report.html", { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });
    const [x, y] = await middle();
    const session = await page.context().newCDPSession(page);
    const gesture = async (...stages) => {
      for (const [i, offsets] of [...stages, []].entries()) {
        const type = i === 0 ? "touchStart" : offsets.length > 0 ? "touchMove" : "touchEnd";
        await session.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: offsets.map((dx, id) => ({ x: x + dx, y, id })),
        });
      }
    };
    for (let i = 0; i < 2; i++) await gesture([-10, 10], [-60, 60], [-120, 120]);
    await gesture([0]);
    const step = await stepRead();
    await gesture([0], [-50], [-100]);
    await gesture([0]);
    // 8,640 steps over 296 pixels, magnified 144 times.
    expect(Math.abs((await stepRead()) - step - (100 * 8640) / 296 / 144)).toBeLessThan(1.5);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(390);
  });

  test.each(["light", "dark"])(
    "axe finds nothing in the %s theme, zoomed and with values shown",
    async (colorScheme) => {
      await open("report.html", { colorScheme });
      await page.locator(".plot").first().focus();
      await press("+");
      await press("ArrowRight");
      expect(await texts(".readout b")).toHaveLength(2);
      await page.evaluate(axe.source);
      expect(await page.evaluate("axe.run().then(({ violations }) => violations.map(({ id }) => id))")).toEqual([]);
    },
  );

  test("a phone prints its charts at a desktop's width", async () => {
    await open("report.html", { viewport: { width: 390, height: 800 } });
    const drawing = page.locator(".drawing > svg").first();
    await drawing.waitFor();
    await page.evaluate(`addEventListener("beforeprint", () => {
      globalThis.printed = document.querySelector(".drawing > svg").getAttribute("width");
    })`);
    await page.pdf();
    expect([await page.evaluate("printed"), await drawing.getAttribute("width")]).toEqual(["880", "358"]);
  });

  test("without scripts the page shows every chart and no control", async () => {
    await open("report.html", { javaScriptEnabled: false });
    expect(await page.locator("svg[role=img]:visible").count()).toBe(3);
    expect(await page.locator("button, img").count()).toBe(0);
  });

  test("bars over categories show their values, and do not zoom", async () => {
    await open("host.html");
    const marks = ["old", "new"].map((stack, i) => ({
      kind: "bars",
      x: ["May", "June", "July"],
      y: [1, 2.5 - 4 * i, 3],
      label: "Bill",
      stack,
    }));
    const chart = { kind: "chart", title: "Bills", x: { label: "Month" }, y: { label: "Cost", unit: "ct" }, marks };
    const report = JSON.stringify({ title: "", sections: [{ heading: "", blocks: [chart] }] });
    await page.evaluate(`showReport(document.querySelector("main"), ${report})`);
    await page.mouse.move(...(await middle()));
    expect(await texts(".readout, button")).toEqual(["June Bill (old) 2.5 ct Bill (new) -1.5 ct "]);
  });

  test("under a strict policy, a new report keeps the zoom and the focus, and a faulty one leaves the last", async () => {
    await open("host.html");
    const show = (report) => page.evaluate(`showReport(document.querySelector("main"), ${report})`);
    await show(`(${reportOf})(${JSON.stringify(HOSTILE)})`);
    await page.locator(".plot").first().focus();
    await press("+", 12);
    await press("Home");
    const before = await times();
    expect(before[0]).toContain("00:15");
    await show(`(${reportOf})("Doubled", 2)`);
    expect(await times()).toEqual(before);
    await press("Home");
    await press("ArrowRight", 3);
    expect((await texts(".readout"))[0]).toBe("Sat 1 Jun 2024, 00:15–00:20 Doubled 6 MW ");

    await expect(show(`{ title: "Faulty", sections: [{ heading: "", blocks: [{ kind: "image" }] }] }`)).rejects.toThrow(
      /not "image"/,
    );
    expect(await texts("h1")).toEqual(["Doubled"]);
    const sizes = await page.locator("h2").evaluateAll((all) => all.map((h2) => getComputedStyle(h2).fontSize));
    expect(sizes).toEqual(["24px", "20.8px"]);
    await page.setViewportSize({ width: 500, height: 800 });
    await page.locator('.drawing svg[role=img][width="484"]').first().waitFor();
  });
});

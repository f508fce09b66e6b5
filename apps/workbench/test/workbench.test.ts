// One visit to the workbench. Each test goes on from where the last one left the page.
import { once } from "node:events";
import { createServer } from "node:http";
import { describe, expect, test } from "vitest";
import { skipsBrowserTests } from "../../../scripts/lib/browser.mjs";
import {
  field,
  give,
  openWorkbench,
  page,
  press,
  saved,
  seriousFindings,
  shell,
  shown,
  trouble,
  unfold,
} from "./page.js";

const HOSTILE = "<img src=x onerror=alert(1)>'$(exit 1)";
const hourly = (header, rows) => [header, ...rows.map((row, hour) => `2024-01-01T0${hour}:00Z,${row}`)];
const headline = () => page.locator("main .amount").first().textContent();
const withoutTime = (json) => ({ ...JSON.parse(json), solveMs: 0 });

describe.skipIf(skipsBrowserTests)("the workbench", () => {
  openWorkbench();

  test("it opens on a labelled example, with charts", async () => {
    expect(await shown("Profit")).toContain("The data is synthetic");
    expect(await page.locator("main .chart svg").count()).toBeGreaterThan(2);
    expect(await page.locator("input[type=file]").first().getAttribute("name")).toBe("data");
  });

  test("a file that is no table is refused, and the last answer stays", async () => {
    const before = await headline();
    await give("data", "notes.csv", ["Dear reader,", "this holds no prices."]);
    await shown("notes.csv", ".doubt.refused");
    expect(await shown("last good one")).toContain(before);
  });

  test("an open choice is a control, and hostile names stay text", async () => {
    const header = `time,${HOSTILE} price (EUR/MWh),other price (EUR/MWh)`;
    await give("data", `${HOSTILE}.csv`, hourly(header, ["20,1", "10,2", "140,3", "120,4"]));
    expect(await shown("could be any of", ".doubt.refused")).not.toContain("--");
    expect(await seriousFindings()).toEqual([]);
    await page.locator(".choice button", { hasText: HOSTILE }).click();
    // It buys 1 MWh at 20 and at 10, and sells 1 MWh at 140 and the other 0.805 at 120.
    expect(await shown("206.60")).toContain(`${HOSTILE}.csv`);
    expect(await shown(`${HOSTILE} price`, ".understood")).toContain("4 steps from 2024-01-01 00:00");
    await unfold("Read as");
    expect((await page.locator(".sketch svg[role=img]").boundingBox()).height).toBeLessThan(140);
    await unfold("Read as");
    expect(await page.locator('img[src="x"]').count()).toBe(0);
  });

  test("an error stands at its field, and a slider mends it", async () => {
    await field("energyMWh").fill("-1");
    await shown("but is -1", '.row:has([name="energyMWh"]) .fault');
    expect(await field("energyMWh").getAttribute("aria-invalid")).toBe("true");
    expect(await headline()).toContain("206.60");
    await page.locator('[name="energyMWh"][type=range]').fill("0.95");
    await shown("116.35");
    expect(await page.locator(".fault, [role=alert]").count()).toBe(0);
  });

  test("a pinned result stands beside the next", async () => {
    await press("Pin to compare");
    await field("energyMWh").fill("2");
    expect(await shown("206.60", ".comparison")).toMatch(
      /116\.35 EUR206\.60 EUR\+90\.25 \(\+77\.6%\).*energyMWh0\.952/,
    );
    await press("Unpin");
  });

  test("a home speaks kWh, and its downloads, command line and scenario agree with the command", async () => {
    await press("Home");
    await field("energyKWh").fill("3");
    await give("site.load", "meter.csv", hourly("time,load", [1, 1, 3, 2]));
    await page.locator(".choice button", { hasText: /^kW$/ }).click();
    await shown("load (kW)", ".understood");
    await shown("3 kWh store");
    await press("Download");
    const result = withoutTime(await saved("result.json"));
    expect(result.steps.loadMW).toEqual([0.001, 0.001, 0.003, 0.002]);
    expect(await headline()).toBe(`${result.profit.toFixed(2)} EUR`);
    expect(await saved("report.html")).toContain("3 kWh store");

    await press("Command line");
    const line = await page.locator(".command code").textContent();
    expect(withoutTime(shell(`${line} --json --out run`))).toEqual(result);
    expect(await saved("steps.csv")).toBe(shell("cat run/steps.csv"));
    const yaml = await saved("Save scenario");
    const fromFile = line.replace(/--scenario .* --price/, "--scenario scenario.yaml --price");
    expect(withoutTime(shell(`${fromFile} --json`))).toEqual(result);

    await give("scenario", "larger.yaml", [yaml.replace("energyKWh: 3", "energyKWh: 7")]);
    await shown("7 kWh store");
    expect(await field("energyKWh").inputValue()).toBe("7");
  });

  test("a scenario is dropped with the file that it names, which is laid over the prices' dates", async () => {
    const days = Array.from({ length: 8760 }, (_, hour) => `${new Date(Date.UTC(2019, 0, 1, hour)).toISOString()},2`);
    const files = {
      "roof.yaml": "energyKWh: 6\nsite: {generation: data/pv.csv}",
      "pv.csv": ["time,solar (kW)", ...days].join("\n"),
    };
    await page.evaluate((texts) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of Object.entries(texts)) dataTransfer.items.add(new File([text], name));
      document.querySelector("main").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }, files);
    await shown("tick “Repeat”");
    await field("site.generation.repeat").click();
    expect(await shown("6 kWh store")).toContain("of 8 kWh of generation");
  });

  test("a folded key that needs HiGHS is solved", async () => {
    await press("Grid battery");
    await unfold("Warranty");
    await field("warranty.cyclesPerDay").fill("0.475");
    await shown("116.35");
    await press("Reset");
    await shown("206.60");
  });

  test("it sweeps", async () => {
    await unfold("Sweep a range");
    await press("Add a range");
    expect(await shown("--sweep energyMWh=1:4:7")).toContain("206.60");
  });

  test("a long run shows progress, and a change or a button cancels it", async () => {
    await page.locator('[aria-label^="Remove <img"]').click();
    await field("sweep.0.count").fill("10000");
    await page.locator("progress[value]").waitFor();
    const ended = page.workers()[0].waitForEvent("close");
    await field("sweep.0.count").fill("9999");
    await ended;
    await press("Stop");
    await shown("The run was stopped");
    await press("Remove range 1");
    expect(await shown("The best schedule")).not.toContain("stopped");
  });

  test("every other start and question answers", async () => {
    await unfold("Period");
    await field("reading.to").fill("2025-01-04");
    await field("reading.to").blur();
    const answers = async (button, words) => {
      await press(button);
      await shown(words, "main > h1, main .lead, main .tiles");
      expect(await page.locator("[role=alert], .fault").allTextContents()).toEqual([]);
      expect(await page.locator("main .report section").count()).toBeGreaterThan(0);
    };
    await answers("Solar farm", "30 MWh");
    await answers("Compressed air", /compressed-air/i);
    await press("Grid battery");
    await field("reading.to").fill("2025-02-15");
    await field("reading.to").blur();
    await answers("Backtest", /adaptive/i);
    await answers("Advise", /charge|wait|hold|idle/i);
    await field("reading.to").fill("");
    await field("reading.to").blur();
    await answers("Thresholds", /excess demand/i);
    await answers("Dispatch", /gas/i);
    await answers("Economy", /consumption/i);
    await answers("Prosumer", /invest/i);
    await answers("Train", /network|neural/i);
    await press("Inspect");
    await give("data", "seen.csv", hourly("time,price (EUR/MWh)", [1, 2]));
    await shown("How the files were understood");
  });

  test("on a dark phone it fits, and axe finds nothing serious", async () => {
    await press("Schedule");
    await shown("The best schedule");
    await press("Pin to compare");
    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 360, height: 740 });
    await page.waitForFunction("document.documentElement.scrollWidth === 360");
    expect(await seriousFindings()).toEqual([]);
  });

  test("its policy stops a request from the page and from its worker", async () => {
    let requestCount = 0;
    const server = createServer((_, response) => response.end(String(++requestCount))).listen(0, "127.0.0.1");
    await once(server, "listening");
    const send = `fetch("http://127.0.0.1:${server.address().port}", { mode: "no-cors" }).then(() => "sent", () => "refused")`;
    const outcomes = [await page.evaluate(send), await page.workers()[0].evaluate(send)];
    server.close();
    expect({ outcomes, requestCount }).toEqual({ outcomes: ["refused", "refused"], requestCount: 0 });
    expect(trouble.splice(0).join()).toContain("Content Security Policy");
  });
});

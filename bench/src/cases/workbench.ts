// From a slider's event to the frame that shows the change, on the browser's own clock.
import type { Browser } from "playwright-core";
import type { BenchCase, Contender, MarketMaker } from "../case.js";

const SLIDER = 'input[type=range][name="energyMWh"]';
const IDLE = 'main[aria-busy="false"]';

/** Runs in the page. It waits for the charts in any case, so that they do not fall into the next run. */
async function move([slider, value]: readonly string[]): Promise<{ headline: number; charts: number }> {
  const input = document.querySelector(slider) as HTMLInputElement;
  const started = performance.now();
  const painted = (selector: string): Promise<number> =>
    new Promise((resolve) => {
      new MutationObserver((_, observer) => {
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - started)));
      }).observe(document.querySelector(selector) as Element, { subtree: true, childList: true, characterData: true });
    });
  const [headline, charts] = [painted("main .amount"), painted("main .report")];
  input.value = value;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  return { headline: await headline, charts: await charts };
}

async function workbench(part: "headline" | "charts", market: MarketMaker): Promise<Contender> {
  const launcher = new URL("../../../scripts/lib/browser.mjs", import.meta.url).href;
  const browser: Browser = await (await import(launcher)).launchBrowser();
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(import.meta.resolve("@penstock/workbench/workbench.html"));
  const { startMs, price } = market(365, 60);
  const rows = Array.from(startMs, (ms, t) => `${new Date(ms).toISOString()},${price[t]}`);
  const buffer = Buffer.from(["time,price (EUR/MWh)", ...rows].join("\n"));
  await page.setInputFiles('input[name="data"]', { name: "prices.csv", mimeType: "text/csv", buffer });
  await page.locator(IDLE, { hasText: "prices.csv" }).waitFor();

  let [count, lastMs] = [0, 0];
  return {
    name: part,
    lastMs: () => lastMs,
    async run() {
      lastMs = (await page.evaluate(move, [SLIDER, `${3 + (count++ % 50) / 10}`]))[part];
      await page.waitForSelector(IDLE);
      return lastMs;
    },
  };
}

export const cases: BenchCase[] = (
  [
    ["headline", 100],
    ["charts", 300],
  ] as const
).map(([part, mostMs]) => ({
  title: `Workbench: a battery's year of hours, from a change to its ${part}`,
  mostMs,
  prepare: async (market) => ({ subject: await workbench(part, market) }),
}));

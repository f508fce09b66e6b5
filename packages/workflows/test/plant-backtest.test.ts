import { expect, test } from "vitest";
import { hourlyFile, read, refusal, result, summary, write } from "./ask.js";

const priceAt = (t) => 50 + 40 * Math.sin((2 * Math.PI * t) / 24) + 15 * Math.sin(t * t);
const pricesFile = (price) => hourlyFile("p.csv", { price: Array.from({ length: 24 * 12 }, (_, t) => price(t)) });
const PLANT = ["--scenario", "caes", "--set", "cavern.volumeM3=12000", "--zone", "UTC", "--test-from", "2024-01-07"];
const [TEST_FROM, CHANGED] = [24 * 6, 24 * 9];

/** The first step in which a policy acts differently, when every price from `CHANGED` on is different. */
async function firstDifference(file, ...flags) {
  const { policies } = await result("backtest", file(priceAt), ...PLANT, ...flags);
  const changed = file((t) => (t < CHANGED ? priceAt(t) : 900 - 2 * priceAt(t)));
  const others = (await result("backtest", changed, ...PLANT, ...flags)).policies;
  return Object.keys(policies).map(
    (name) => TEST_FROM + policies[name].steps.flowKgS.findIndex((flow, t) => flow !== others[name].steps.flowKgS[t]),
  );
}

test("a plant acts on published prices on the afternoon before, and no sooner", async () => {
  const [first] = await firstDifference(pricesFile, "--timing", "published");
  expect(first).toBeGreaterThanOrEqual(CHANGED - 11);
  expect(first).toBeLessThan(CHANGED);
});

test("a plant's bids for a day are fixed before any of its prices", async () => {
  const firsts = await firstDifference(pricesFile, "--timing", "auction");
  expect(firsts.map((first) => first >= CHANGED + 24)).toEqual([true, true]);
});

test("a gap that is filled from the next day's price shows nothing of it", async () => {
  const gapped = (price) => pricesFile((t) => (t >= CHANGED - 4 && t < CHANGED ? "" : price(t)));
  const [first] = await firstDifference(gapped, "--timing", "published", "--gaps", "interpolate");
  expect(first).toBeGreaterThanOrEqual(CHANGED - 11);
});

test("the page says what the plant knew, and what a forecast of the user's was worth", async () => {
  const trading = { timing: "auction", at: "11:00", forecast: { column: "price (per MWh)" } };
  const scenario = write("plant.json", JSON.stringify({ kind: "caes", trading, finance: { capitalCost: 1e6 } }));
  const lines = await summary("backtest", pricesFile(priceAt), "--scenario", scenario, ...PLANT.slice(2));
  expect(lines).toMatch(
    /Your forecast earns .* more than Penstock's\. At 11:00 the store knows prices to the end of the day/,
  );
  expect(read("penstock-out/backtest/steps.csv")).toMatch(/adaptiveFlowKgS,adaptivePressureBar/);
  const page = read("penstock-out/backtest/report.html").split("</main>")[0];
  expect(page).toMatch(/back at the start pressure/);
  expect(page).toMatch(/The appraisal uses the profit of the adaptive policy/);
  expect(page).not.toMatch(/NaN|undefined/);
});

test("live trading is refused by name", async () => {
  expect(await refusal("input", "backtest", pricesFile(priceAt), ...PLANT)).toMatch(/trading\.timing: live/);
});

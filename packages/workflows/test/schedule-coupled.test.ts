import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { answerQuestion, completeScenario, scenarioFromYaml } from "../src/index.js";

const file = (name, ...rows) => ({ name, bytes: new TextEncoder().encode(rows.join("\n")) });
const week = { from: "2024-01-29", to: "2024-02-05" };
const titles = (answer) => answer.document().sections.flatMap(({ blocks }) => blocks.map(({ title }) => title));

test("the built-in reserves show each market, and their months add up to the profit", async () => {
  const answer = await answerQuestion("schedule", { scenario: "reserves", reading: week });
  const { profit, reserves, limitWorth } = answer.result();
  expect(reserves.map(({ revenue }) => revenue > 0)).toEqual([true, true, true]);
  expect([answer.figures[0].value, limitWorth[0].limit]).toEqual([profit, "warranty.cyclesPerDay"]);
  expect(answer.lines.join()).toContain("At the margin, each cycle a day is worth");
  expect(titles(answer)).toEqual(
    expect.arrayContaining(["Revenue by market and month", "How power is shared over the day", "Cycles each day"]),
  );
  const months = [...(await answer.files())["markets.csv"]].join("").trim().split("\n").slice(1);
  expect(months.reduce((sum, row) => sum + Number(row.split(",").at(-1)), 0)).toBeCloseTo(profit, 1);
});

test("a peak charge shows each month's peak with and without the store", async () => {
  const answer = await answerQuestion("schedule", { scenario: "home", set: ["tariff.peakPerKW=8"], reading: week });
  expect(answer.result().peaks.map((peak) => peak.importMW < peak.importWithoutMW)).toEqual([true, true]);
  expect(titles(answer)).toContain("Each month's highest import");
});

test("a cap can be swept", async () => {
  const answer = await answerQuestion("schedule", { sweep: ["warranty.cyclesPerDay=0:1:3"], reading: week });
  const results = answer.result().sweep.map(({ result }) => result);
  expect(results.map(({ limitWorth }) => limitWorth)).toEqual([undefined, undefined, undefined]);
  const [none, half, one] = results.map(({ profit }) => profit);
  expect([half > none, one > half]).toEqual([true, true]);
});

describe("the manual's scenarios", () => {
  const manual = readFileSync(new URL("../../../docs/models/reserves.md", import.meta.url), "utf8");
  const scenarios = [...manual.matchAll(/^```yaml\n([^`]*)/gm)].map(([, text]) =>
    scenarioFromYaml(file("a.yaml", text)),
  );
  const [, germany, britain] = scenarios;
  const blocks = (row) => ["00_04", "04_08"].flatMap((block, i) => row(`2024-07-01,2024-07-01`, block, i));
  const files = {
    "fcr.xlsx": file(
      "fcr.csv",
      "DATE_FROM,DATE_TO,PRODUCT_TYPE,TENDER_NUMBER,PRODUCTNAME,GERMANY_SETTLEMENTCAPACITY_PRICE_[EUR/MW]",
      ...blocks((day, block, i) => `${day},FCR,1,NEGPOS_${block},${40 + 20 * i}`),
    ),
    "afrr.xlsx": file(
      "afrr.csv",
      "DATE_FROM,DATE_TO,TYPE_OF_RESERVES,PRODUCT,GERMANY_AVERAGE_CAPACITY_PRICE_[(EUR/MW)/h]",
      ...blocks((day, block) => [`${day},aFRR,POS_${block},1`, `${day},aFRR,NEG_${block},2`]),
    ),
    "eac.csv": file(
      "eac.csv",
      "auctionID,auctionProduct,serviceType,deliveryStart,deliveryEnd,clearedVolume,clearingPrice",
      ...["2024-06-30T22:00:00,2024-07-01T02:00:00", "2024-07-01T02:00:00,2024-07-01T06:00:00"].flatMap((times, i) =>
        Object.entries({ DCL: 3 + i, DCH: 3 + i, DRL: 0 }).map(
          ([name, price]) => `7,${name},Response,${times},9,${price}`,
        ),
      ),
    ),
  };
  const hours = Array.from({ length: 8 }, (_, t) => `${new Date(Date.UTC(2024, 5, 30, 22 + t)).toISOString()},1`);
  const data = [file("prices.csv", "time,price (per MWh)", ...hours)];
  const run = async (scenario, zone, ...set) => {
    const request = { scenario, data, set: ["end=start", ...set], reading: { zone } };
    return (await answerQuestion("schedule", request, { readFile: (name) => files[name] })).result();
  };

  test("are valid", () => {
    expect(scenarios.map((scenario) => completeScenario(scenario).reserves?.length)).toEqual([undefined, 3, 3, 4]);
  });

  test("earn each block's price, from files in their publishers' layouts", async () => {
    expect(await run(germany, "Europe/Berlin")).toMatchObject({ profit: expect.closeTo(1000), warnings: [] });
    expect(await run(britain, "Europe/London")).toMatchObject({ profit: expect.closeTo(560), warnings: [] });
  });

  test("warn of blocks on another clock, and of a price that is for another length of time", async () => {
    expect((await run(britain, "UTC")).warnings).toEqual([
      expect.stringMatching(/reserves\[0\].price changes within a block.*02:00.*UTC is the market's zone/),
      expect.stringMatching(/reserves\[1\].price changes within a block/),
    ]);
    const swapped = await run(germany, "Europe/Berlin", "reserves.0.pricePer=hour", "reserves.1.pricePer=block");
    expect(swapped.warnings).toEqual([
      expect.stringMatching(/reserves.0.price is in EUR\/MW, .* set pricePer: block/),
      expect.stringMatching(/reserves.1.price is in EUR\/MW\/h, .* set pricePer: hour/),
    ]);
  });
});

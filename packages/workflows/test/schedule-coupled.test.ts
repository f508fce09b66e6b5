import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { answerQuestion, completeScenario, scenarioFromYaml } from "../src/index.js";

const file = (name, ...rows) => ({ name, bytes: new TextEncoder().encode(rows.join("\n")) });
const week = { from: "2024-01-29", to: "2024-02-05" };
const titles = (answer) => answer.document().sections.flatMap(({ blocks }) => blocks.map(({ title }) => title));

test("the built-in reserves show each market, and their months add up to the profit", async () => {
  const answer = await answerQuestion("schedule", { scenario: "reserves", reading: week });
  const { profit, reserves, limitWorth } = answer.result();
  expect(reserves.map(({ revenue }) => revenue > 0)).toEqual([true, true, true]);
  expect([answer.figures[0].value, limitWorth[0].limit]).toEqual([profit, "warranty.cyclesPerDay"]);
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
  const [none, half, one] = answer.result().sweep.map(({ result }) => result.profit);
  expect([half > none, one > half]).toEqual([true, true]);
});

test("FCR is paid by the block, from a file in the layout of regelleistung.net", async () => {
  const hours = Array.from({ length: 8 }, (_, hour) => `2024-01-01T0${hour}:00+01:00,0`);
  const fcr = file(
    "fcr.csv",
    "DATE_FROM,DATE_TO,PRODUCT_TYPE,TENDER_NUMBER,PRODUCTNAME,GERMANY_SETTLEMENTCAPACITY_PRICE_[EUR/MW]",
    "2024-01-01,2024-01-01,FCR,1,NEGPOS_00_04,40",
    "2024-01-01,2024-01-01,FCR,1,NEGPOS_04_08,60",
  );
  const reserves = [
    { name: "FCR", direction: "both", price: "fcr.csv", pricePer: "block", blockHours: 4, sustainHours: 0.25 },
  ];
  const request = { scenario: { startMWh: 1, reserves }, data: [file("prices.csv", "time,price (EUR/MWh)", ...hours)] };
  const answer = await answerQuestion(
    "schedule",
    { ...request, reading: { zone: "Europe/Berlin" } },
    { readFile: () => fcr },
  );
  expect(answer.result().profit).toBe(100);
});

test("the manual's scenarios are valid", () => {
  const manual = readFileSync(new URL("../../../docs/models/reserves.md", import.meta.url), "utf8");
  const scenarios = [...manual.matchAll(/^```yaml\n([^`]*)/gm)].map(([, text]) =>
    scenarioFromYaml(file("a.yaml", text)),
  );
  expect(scenarios.map((scenario) => completeScenario(scenario).reserves?.length)).toEqual([undefined, 3, 3, 4]);
});

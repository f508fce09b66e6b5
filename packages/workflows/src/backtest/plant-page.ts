import type { Plant, PlantBacktest } from "@penstock/caes-scheduler";
import { describeTrading } from "@penstock/forecast";
import type { Market } from "@penstock/market-data";
import { formatNumber, renderCsvChunks, type Section } from "@penstock/report";
import { durationText, edgesMs, moneyText, timeAxis, timeColumns } from "../frame/page/market.js";
import { percentText } from "../frame/page/numbers.js";
import type { Presentation } from "../frame/page/presentation.js";
import { accountsOf } from "./accounts.js";
import { backtestSections } from "./sections.js";
import { backtestFigures, forecastText, monthsCsv, policyLines } from "./summary.js";
import { guessedZoneWarnings } from "./timing.js";

export function presentPlantBacktest(backtest: PlantBacktest, plant: Plant, market: Market): Presentation {
  const { perfectForesight, forecastWorth, ceiling, policies, steps, warnings } = backtest;
  const { adaptive } = policies;
  const accounts = accountsOf(backtest);
  const name = `${formatNumber(plant.cavern.volumeM3)} m³ compressed-air plant`;
  const period = `${durationText(steps)}${market.synthetic ? " of synthetic prices" : ""}`;
  const share =
    adaptive.capture === null
      ? "Perfect foresight earns nothing."
      : `That is ${percentText(adaptive.capture, 1)} of what perfect foresight earns.`;
  const stepColumns = { ...timeColumns(steps), price: steps.price };
  const operation = accounts.flatMap(({ key, steps }) => [
    [`${key}PowerMW`, steps.powerMW],
    [`${key}FlowKgS`, steps.flowKgS],
    [`${key}PressureBar`, steps.pressureBar],
  ]);
  return {
    title: `What a ${name} earns without foresight`,
    lead: `Run by the adaptive policy, this ${name} earns ${moneyText(adaptive.profit, market)} in ${period}. ${share}${forecastText(forecastWorth, market)} ${describeTrading(plant.trading)}`,
    figures: backtestFigures(backtest, market),
    fields: { perfectForesight, forecastWorth, ceiling, policies, steps: stepColumns },
    warnings: [...guessedZoneWarnings(market), ...warnings],
    lines: policyLines(accounts),
    sections: () => [
      ...backtestSections(accounts, steps, market, methodText(backtest, plant)),
      pressureSection(backtest, plant, market),
    ],
    files: () => ({
      "steps.csv": renderCsvChunks({ ...stepColumns, ...Object.fromEntries(operation) }),
      "months.csv": monthsCsv(accounts),
    }),
  };
}

function methodText({ policies }: PlantBacktest, { trading, end }: Plant): string {
  const forecast = policies.builtInForecast ? "your forecast" : "a forecast from past prices";
  const sentences = [
    trading?.timing === "auction"
      ? `Adaptive bids the best plan for ${forecast}.`
      : "Adaptive follows the best plan for the published prices and a spread of forecasts of the days after them.",
    "It plans afresh each day, three days beyond the known prices, and values the air that is left then by recent prices.",
    policies.builtInForecast && "Penstock's forecast is the same policy without yours.",
    policies.yesterday && "Yesterday's prices bids as if each day repeated the one before.",
    end === "start"
      ? "Every plan knows when the test ends, and is back at the start pressure by then."
      : "Every plan knows when the test ends, and may sell its air by then.",
  ];
  return sentences.filter(Boolean).join(" ");
}

function pressureSection(backtest: PlantBacktest, { cavern }: Plant, market: Market): Section {
  const x = edgesMs(backtest.steps);
  const marks = accountsOf(backtest)
    .filter(({ key }) => key === "perfectForesight" || key === "adaptive")
    .map(({ steps, label, color }) => {
      const y = new Float64Array(x.length).fill(cavern.startBar);
      y.set(steps.pressureBar, 1);
      return { kind: "line", x, y, label, color } as const;
    });
  return {
    heading: "The cavern",
    blocks: [
      {
        kind: "chart",
        title: "Pressure",
        x: timeAxis(market),
        y: { label: "Cavern pressure", unit: "bar", domain: [cavern.minBar, cavern.maxBar] },
        marks,
      },
    ],
  };
}

import { type Plant, type PlantSchedule, plantCycles, type WaveletPlantSchedule } from "@penstock/caes-scheduler";
import type { MarketWith } from "@penstock/market-data";
import { formatNumber, type Section } from "@penstock/report";
import { moneyText } from "../frame/page/market.js";
import type { Headline, Presentation } from "../frame/page/presentation.js";
import { presentSchedule } from "./page.js";

export type AnyPlantSchedule =
  PlantSchedule | (Omit<WaveletPlantSchedule, "upperBound"> & { upperBound: number | null });

export function presentPlantSchedule(plan: AnyPlantSchedule, plant: Plant, market: MarketWith<"price">): Presentation {
  const { cavern } = plant;
  const { minBar, maxBar, startBar } = cavern;
  const name = `${formatNumber(cavern.volumeM3)} m³ compressed-air plant`;
  const { pressureBar } = plan.steps;
  const presentation = presentSchedule(
    plan,
    {
      name,
      level: { label: "Cavern pressure", unit: "bar", start: startBar, after: pressureBar, range: [minBar, maxBar] },
      cycles: plantCycles(plant, plan.steps),
      costs: "Fuel and starts",
    },
    market,
  );
  const common = {
    ...presentation,
    warnings: plan.warnings,
    figures: presentation.figures.toSpliced(1, 0, ...boundOf(plan, market)),
  };
  if (plan.method === "lattice") return common;
  return {
    ...common,
    title: `A schedule for a ${name}, by wavelet grid adaptation`,
    lead: `${common.lead} This method is a heuristic: its plan is feasible, and is not proved to be the best.`,
    figures: common.figures.toSpliced(1, 0, ...shortfallOf(plan, market)),
    sections: () => [...common.sections(), iterationsSection(plan, market)],
  };
}

function boundOf({ upperBound, profit }: AnyPlantSchedule, { currency }: MarketWith<"price">): Headline[] {
  if (upperBound === null) return [];
  const note =
    profit > 0 ? `proved: no plan earns over ${formatNumber(100 * (upperBound / profit - 1), 3)}% more` : "proved";
  return [{ label: "Upper bound", value: upperBound, unit: currency, digits: 2, note }];
}

function shortfallOf(
  { shortfall, latticeProfit }: Pick<WaveletPlantSchedule, "shortfall" | "latticeProfit">,
  market: MarketWith<"price">,
): Headline[] {
  if (shortfall === null || latticeProfit === null) return [];
  const note = `of the lattice's plan, which earns ${moneyText(latticeProfit, market)}`;
  return [{ label: "Shortfall", value: 100 * shortfall, unit: "%", digits: 2, note }];
}

function iterationsSection(
  plan: Pick<WaveletPlantSchedule, "iterations" | "localSearchGain">,
  market: MarketWith<"price">,
): Section {
  return {
    heading: "Grid adaptation",
    blocks: [
      {
        kind: "table",
        caption: `The final local search added ${moneyText(plan.localSearchGain, market)}.`,
        columns: [
          { label: "Iteration" },
          { label: "Degrees of freedom" },
          { label: "Profit", unit: market.currency, digits: 2 },
        ],
        rows: plan.iterations.map(({ dofs, profit }, i) => [i, dofs, profit]),
      },
    ],
  };
}

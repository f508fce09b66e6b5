import type { Grid, GridResult } from "@penstock/grid-dispatch";
import type { Market } from "@penstock/market-data";
import { formatNumber, type Section } from "@penstock/report";
import { durationText, timeColumns } from "../frame/page/market.js";
import { percentText } from "../frame/page/numbers.js";
import type { Presentation } from "../frame/page/presentation.js";
import { dispatchSections } from "./charts.js";

export function presentDispatch(plan: GridResult, grid: Grid, market: Market): Presentation {
  const share = (energyMWh: number): string => percentText(energyMWh / plan.demandMWh, 1);
  const shares =
    plan.demandMWh > 0
      ? `gas gives ${share(plan.gasMWh)} of demand, wind and solar give ${share(plan.windMWh + plan.solarMWh)}, and ${share(plan.unmetMWh)} goes unmet`
      : `gas gives ${formatNumber(plan.gasMWh, 0)} MWh`;
  return {
    title: "The cheapest dispatch of wind, solar, gas and a battery",
    lead: `In ${durationText(market)}${market.synthetic ? " of synthetic data" : ""}, ${shares}. The plan knows demand and weather in advance, so no real operator can do better.`,
    figures: [
      { label: "Weighted cost", value: plan.cost, digits: 0, best: "lowest", note: "with the cost of imbalance" },
      { label: "Money", value: plan.money, digits: 0, note: "before its weight" },
      { label: "Emissions", value: plan.emissions, digits: 0, note: "before their weight" },
      { label: "Curtailed", value: plan.curtailedMWh, unit: "MWh", digits: 0 },
      { label: "Unmet demand", value: plan.unmetMWh, unit: "MWh", digits: 0 },
    ],
    fields: { ...plan, steps: { ...timeColumns(market), ...plan.steps } },
    warnings: [...absentSources(grid, market), ...plan.warnings],
    sections: () => [...dispatchSections(plan.steps, grid, market), totalsSection(plan, grid)],
  };
}

/** Warns of a fleet that has no column in the data, unless the reader has already said why. */
function absentSources({ fleet }: Grid, market: Market): string[] {
  return (["wind", "solar"] as const)
    .filter((role) => fleet[role] > 0 && !market[`${role}MW`])
    .filter((role) => !market.warnings.some((warning) => warning.includes(`--${role}`)))
    .map((role) => `No ${role} column was found. Name one with --${role}, or set fleet.${role} to 0 to do without.`);
}

function totalsSection(plan: GridResult, { weights }: Grid): Section {
  return {
    heading: "Totals",
    blocks: [
      {
        kind: "table",
        title: "Money and emissions",
        caption: "Money and emissions are in the units of the scenario's costs.",
        columns: [{ label: "Part" }, { label: "Amount", digits: 0 }, { label: "Weight" }, { label: "Cost", digits: 0 }],
        rows: [
          ["Money", plan.money, weights.money, weights.money * plan.money],
          ["Emissions", plan.emissions, weights.emissions, weights.emissions * plan.emissions],
          ["Imbalance", null, weights.balance, plan.imbalanceCost],
          ["Total", null, null, plan.cost],
        ],
      },
      {
        kind: "table",
        title: "Energy",
        columns: [{ label: "Flow" }, { label: "Energy", unit: "MWh", digits: 0 }],
        rows: [
          ["Demand", plan.demandMWh],
          ["Wind used", plan.windMWh],
          ["Solar used", plan.solarMWh],
          ["Gas", plan.gasMWh],
          ["Battery charged", plan.chargedMWh],
          ["Battery discharged", plan.dischargedMWh],
          ["Wind and solar curtailed", plan.curtailedMWh],
          ["Unmet demand", plan.unmetMWh],
        ],
      },
      {
        kind: "text",
        text: `One more MWh of battery capacity would lower the weighted cost of this period by ${formatNumber(plan.capacityValue)}. The plan meets the optimality conditions to within ${plan.kktResidual.toExponential(0)}, relative to the problem's scale.`,
      },
    ],
  };
}

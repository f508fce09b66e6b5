// What a sweep of wearCostPerMWh trades, for a store that ages: profit now against years of life.
import type { LifetimeAppraisal } from "@penstock/arbitrage";
import type { Market } from "@penstock/market-data";
import { type Chart, formatNumber } from "@penstock/report";
import type { SolvedPoint } from "../model.js";
import { moneyText, moneyUnit } from "../page/market.js";
import type { Presentation } from "../page/presentation.js";
import { pointText } from "../sweep/grid.js";
import type { AppraisedStore } from "./store.js";

interface Trial {
  wear: number;
  finance: LifetimeAppraisal;
}

export function withWearTrade(
  sweep: Presentation,
  points: readonly SolvedPoint[],
  market: Market | null,
): Presentation {
  const key = Object.keys(points[0].set).find((swept) => /^wearCostPer[MK]Wh$/.test(swept));
  const aged = points.flatMap(({ set, result }) => {
    const { scenario, finance } = result as { scenario: AppraisedStore; finance?: LifetimeAppraisal };
    return key && finance && scenario.ageing ? [{ set, wear: set[key], finance }] : [];
  });
  if (!key || aged.length === 0) return sweep;
  const best = aged.reduce((most, point) =>
    point.finance.netPresentValue > most.finance.netPresentValue ? point : most,
  );
  const { [key]: _, ...others } = best.set;
  const trials = aged
    .filter(({ set }) => Object.entries(others).every(([other, value]) => set[other] === value))
    .sort((a, b) => a.wear - b.wear);
  const shown = [...new Set([trials[0], best, trials[trials.length - 1]])];
  const money = { currency: market?.currency ?? null };
  const outcomes = shown.map(
    ({ wear, finance }) =>
      `At ${formatNumber(wear)}, the first year earns ${moneyText(finance.annualProfit, money)} in ${formatNumber(finance.cashFlows[0].cycles, 0)} cycles, the store runs for ${finance.cashFlows.length} years, and the net present value is ${moneyText(finance.netPresentValue, money)}.`,
  );
  const where = Object.keys(others).length > 0 ? ` These points have ${pointText(others)}, as the best one does.` : "";
  const text = `A low ${key} cycles the store hard, which earns more now and wears it out sooner.${where} ${outcomes.join(" ")}`;
  const isAtTop = trials.length > 1 && best === trials[trials.length - 1];
  return {
    ...sweep,
    warnings: [
      ...(sweep.warnings ?? []),
      ...(isAtTop ? [`The best ${key} is the highest that was swept. Sweep higher ones too.`] : []),
    ],
    sections: () => [
      {
        heading: "How hard to run the store",
        blocks: [
          { kind: "text", text },
          byYear("Cash flow", moneyUnit(money), key, shown, best, ({ cashFlow }) => cashFlow),
          byYear("Health", "% of new", key, shown, best, ({ health }) => 100 * health),
        ],
      },
      ...sweep.sections(),
    ],
  };
}

function byYear(
  label: string,
  unit: string,
  key: string,
  trials: readonly Trial[],
  best: Trial,
  valueIn: (year: LifetimeAppraisal["cashFlows"][number]) => number,
): Chart {
  return {
    kind: "chart",
    title: `${label} by year`,
    x: { label: "Year", unit: null },
    y: { label, unit },
    marks: trials.map((trial) => ({
      kind: "line",
      x: trial.finance.cashFlows.map(({ year }) => year),
      y: trial.finance.cashFlows.map(valueIn),
      label: `${key} = ${formatNumber(trial.wear)}${trial === best ? " (best)" : ""}`,
      dashed: trial !== best,
    })),
  };
}

import type { LifetimeAppraisal } from "@penstock/arbitrage";
import type { Block, Chart, Section } from "@penstock/report";
import { roundedText } from "../page/numbers.js";
import type { AppraisedStore } from "./store.js";

export function ageingSection(appraisal: LifetimeAppraisal, { finance, ageing }: AppraisedStore): Section {
  if (!ageing) return { heading: "Cycles", blocks: [depthChart(appraisal)] };
  const { cashFlows, interpolated, solvedHealths } = appraisal;
  const solved = solvedHealths.map((health) => `${roundedText(100 * health, 3)}%`);
  const method = interpolated
    ? `A year takes long to solve, so the store was solved at ${listText(solved)} of its capacity, and each year is scaled from the nearest two.`
    : "Each year is solved with the capacity that the store has at its start.";
  const renewed = cashFlows.filter(({ renewalCost }) => renewalCost > 0).map(({ year }) => String(year));
  const upkeep =
    renewed.length > 0 ? `, with new capacity after year${renewed.length > 1 ? "s" : ""} ${listText(renewed)}` : "";
  const life =
    cashFlows.length === finance?.years
      ? `The store lasts the whole appraisal${upkeep}.`
      : `The store retires after year ${cashFlows.length} of the ${finance?.years} appraised.`;
  const series = {
    x: cashFlows.map(({ year }) => year),
    y: cashFlows.map(({ health }) => 100 * health),
    color: "blue",
  } as const;
  const health: Block = {
    kind: "chart",
    title: "Health at the start of each year",
    x: { label: "Year", unit: null },
    y: { label: "Capacity", unit: "% of new", domain: [Math.max(0, 100 * ageing.endOfLife - 10), 100] },
    marks: [
      { kind: "line", ...series },
      { kind: "points", ...series },
      {
        kind: "line",
        x: series.x,
        y: series.x.map(() => 100 * ageing.endOfLife),
        label: "End of life",
        color: "red",
        dashed: true,
      },
    ],
  };
  return { heading: "Ageing", blocks: [{ kind: "text", text: `${life} ${method}` }, health, depthChart(appraisal)] };
}

const listText = (items: string[]): string => new Intl.ListFormat("en-GB").format(items);

function depthChart({ cycleDepths }: LifetimeAppraisal): Chart {
  const x = [0, ...cycleDepths.map(({ to }) => 100 * to)];
  return {
    kind: "chart",
    title: "Depth of the first year's cycles",
    caption: "Counted by rainflow.",
    x: { label: "Depth", unit: "% of capacity" },
    y: { label: "Cycles", unit: null },
    marks: [{ kind: "bars", step: true, x, y: cycleDepths.map(({ count }) => count), color: "blue" }],
  };
}

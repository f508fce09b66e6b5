import type { Grid, GridSteps } from "@penstock/grid-dispatch";
import type { Market } from "@penstock/market-data";
import type { Block, Chart, Color, Mark, Section } from "@penstock/report";
import { edgesMs, timeAxis } from "../frame/page/market.js";

const DAY_MS = 86_400_000;
const WEEK_MS = 7 * DAY_MS;
/** Less than this is rounding, which a chart would magnify to fill its axis. */
const NEGLIGIBLE_MW = 1e-8;

/** Supply, battery, costate, curtailment and unmet demand. Over more than two weeks, daily means and a week close up. */
export function dispatchSections(steps: GridSteps, grid: Grid, market: Market): Section[] {
  const { startMs } = market;
  const edges = edgesMs(market);
  const count = startMs.length;
  const everyStep = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, i) => from + i);
  const section = (heading: string, cuts: number[]): Section => ({
    heading,
    blocks: charts(steps, grid, market, cuts),
  });
  if (edges[count] - edges[0] <= 2 * WEEK_MS) return [section("The plan", everyStep(0, count))];

  const day = (t: number): number => Math.floor((edges[t] - edges[0]) / DAY_MS);
  const days = everyStep(0, count).filter((t) => t === 0 || t === count || day(t) > day(t - 1));
  const dearest = steps.marginalCost.reduce((best, cost, t, all) => (cost > all[best] ? t : best), 0);
  const opens = Math.min(Math.max(startMs[dearest] - WEEK_MS / 2, edges[0]), edges[count] - WEEK_MS);
  const week = everyStep(
    startMs.findLastIndex((ms) => ms <= opens),
    edges.findIndex((ms) => ms >= opens + WEEK_MS),
  );
  return [section("The whole period, in daily means", days), section("The week when power is dearest", week)];
}

/** Each chart shows means over the steps from one of `cuts` to the next. */
function charts(steps: GridSteps, { battery }: Grid, market: Market, cuts: number[]): Block[] {
  const { hours, levelMWh } = steps;
  const edges = edgesMs(market);
  const x = cuts.map((t) => edges[t]);
  const means = (value: (t: number) => number): number[] =>
    cuts.slice(1).map((to, i) => {
      let [sum, length] = [0, 0];
      for (let t = cuts[i]; t < to; t++) {
        sum += hours[t] * value(t);
        length += hours[t];
      }
      return sum / length;
    });
  const mark = (kind: "area" | "line", label: string, color: Color, value: (t: number) => number): Mark => ({
    kind,
    x,
    y: means(value),
    step: true,
    label,
    color,
  });
  const levelBefore = (t: number): number => (t > 0 ? levelMWh[t - 1] : battery.startMWh);
  const isEveryStep = cuts[cuts.length - 1] - cuts[0] < cuts.length;
  const frame = { kind: "chart", x: timeAxis(market) } as const;
  const power = { label: "Power", unit: "MW" };
  const loss = (title: string, lostMW: Float64Array, color: Color, caption: string): Block => {
    const y = means((t) => lostMW[t]);
    if (y.every((mean) => mean < NEGLIGIBLE_MW)) return { kind: "text", text: `${title}: none.` };
    return { ...frame, title, caption, y: power, marks: [{ kind: "area", x, y, step: true, color }] };
  };
  const level: Chart = {
    ...frame,
    title: "Battery level",
    y: { label: "Level", unit: "MWh" },
    marks: [
      isEveryStep
        ? { kind: "line", x, y: cuts.map(levelBefore), color: "green" }
        : { kind: "line", x, y: means((t) => (levelBefore(t) + levelMWh[t]) / 2), step: true, color: "green" },
    ],
  };
  return [
    {
      ...frame,
      title: "Supply against demand",
      caption: "Supply above the demand line charges the battery, which is drawn below zero, or goes to the margin.",
      y: power,
      marks: [
        mark("area", "Wind", "sky", (t) => steps.windShare[t] * steps.windAvailableMW[t]),
        mark("area", "Solar", "yellow", (t) => steps.solarShare[t] * steps.solarAvailableMW[t]),
        mark("area", "Gas", "gray", (t) => steps.gasMW[t]),
        mark("area", "Discharge", "green", (t) => steps.dischargeMW[t]),
        mark("area", "Charge", "purple", (t) => -steps.chargeMW[t]),
        mark("line", "Demand", "red", (t) => steps.demandMW[t]),
      ],
    },
    ...(battery.energyMWh > 0 ? [level] : []),
    {
      ...frame,
      title: "The value of stored energy",
      caption:
        "The costate is what one more MWh in the battery would save. It grows with the leak, and otherwise rises only while the battery is full and falls only while it is empty.",
      y: { label: "Weighted cost", unit: "per MWh" },
      marks: [
        mark("line", "One more MWh of demand", "blue", (t) => steps.marginalCost[t]),
        mark("line", "Costate", "orange", (t) => steps.costate[t]),
      ],
    },
    loss("Curtailment", steps.curtailedMW, "sky", "Wind and solar on offer but not used."),
    loss("Unmet demand", steps.unmetMW, "red", "A higher weights.balance or marginMW leaves less unmet."),
  ];
}

// Where the profit comes from: by month, and over the day.
import { type MonthlyEarnings, totalEarnings } from "@penstock/arbitrage";
import { localClock } from "@penstock/market-data";
import { type Chart, type Color, renderCsv, type Section } from "@penstock/report";
import { moneyUnit } from "../../frame/page/market.js";
import { toCents } from "../../frame/page/numbers.js";
import type { Solved } from "./solved.js";

const RESERVE_COLORS: readonly Color[] = ["blue", "green", "purple", "sky", "yellow", "red", "black"];
const colorOfReserve = (k: number): Color => RESERVE_COLORS[k % RESERVE_COLORS.length];

interface Source {
  label: string;
  color: Color;
  amountOf(month: MonthlyEarnings): number;
}

/** Called energy is traded on the energy market, and is counted there. */
function sourcesOf({ plan: { peaks, reserves = [] } }: Solved): Source[] {
  const peak: Source = { label: "Peak charge", color: "gray", amountOf: ({ peakSaving }) => peakSaving };
  return [
    { label: "Energy", color: "orange", amountOf: ({ energy, calledEnergy }) => energy + calledEnergy },
    ...(peaks ? [peak] : []),
    ...reserves.map(
      ({ name }, k): Source => ({ label: name, color: colorOfReserve(k), amountOf: (month) => month.reserves[k] }),
    ),
  ];
}

export function marketsSection(solved: Solved, months: readonly MonthlyEarnings[]): Section {
  const { plan, market } = solved;
  const sources = sourcesOf(solved);
  const x = months.map(({ month }) => month);
  const columns: Omit<Source, "color">[] = [
    ...sources,
    { label: "Wear", amountOf: ({ operatingCost }) => operatingCost },
    { label: "Profit", amountOf: ({ profit }) => profit },
  ];
  return {
    heading: "Revenue by market",
    blocks: [
      {
        kind: "chart",
        title: "Revenue by market and month",
        caption: months.some(({ calledEnergy }) => calledEnergy !== 0)
          ? "Energy includes what the reserves are called to deliver or draw."
          : undefined,
        x: { label: "Month", unit: null },
        y: { label: "Revenue", unit: moneyUnit(market) },
        marks: sources.map(({ label, color, amountOf }) => ({
          kind: "bars",
          x,
          y: months.map(amountOf),
          label,
          color,
          stack: "markets",
        })),
      },
      {
        kind: "table",
        columns: [{ label: "Month" }, ...columns.map(({ label }) => ({ label, unit: market.currency, digits: 2 }))],
        rows: [...months, totalEarnings(months)].map((month) => [
          month.month,
          ...columns.map(({ amountOf }) => amountOf(month)),
        ]),
      },
      ...(plan.reserves ? [powerOverTheDay(solved)] : []),
    ],
  };
}

function powerOverTheDay({ plan: { steps, reserves = [] }, battery, market }: Solved): Chart {
  const { minuteOfDay } = localClock(market.startMs, market.zone);
  const hourOf = (t: number): number => Math.floor(minuteOfDay[t] / 60);
  const x = [...new Set(market.hours.map((_, t) => hourOf(t)))].sort((a, b) => a - b);
  const byHour = (powerAt: (t: number) => number): number[] => {
    const [energy, time] = [new Float64Array(24), new Float64Array(24)];
    market.hours.forEach((hours, t) => {
      energy[hourOf(t)] += hours * powerAt(t);
      time[hourOf(t)] += hours;
    });
    return x.map((hour) => energy[hour] / time[hour]);
  };
  const bars = (label: string, color: Color, powerAt: (t: number) => number) =>
    ({ kind: "bars", x, y: byHour(powerAt), label, color, stack: "power", step: true }) as const;
  const held = reserves.flatMap(({ name, steps: { heldMW } }, k) => {
    const signs = { up: [1], down: [-1], both: [1, -1] }[battery.reserves?.[k].direction ?? "up"];
    return signs.map((sign) => bars(name, colorOfReserve(k), (t) => sign * heldMW[t]));
  });
  return {
    kind: "chart",
    title: "How power is shared over the day",
    caption:
      "The mean of all days. Above zero is discharge and reserve to deliver more; below zero, charge and reserve to draw more. Stopping a charge counts as delivering, so the sum can exceed the store's power.",
    x: { label: "Time of day", unit: market.zone, clock: true, domain: [0, 24] },
    y: { label: "Power", unit: "MW" },
    marks: [
      bars("Energy", "orange", (t) => Math.max(steps.powerMW[t], 0)),
      bars("Energy", "orange", (t) => Math.min(steps.powerMW[t], 0)),
      ...held,
    ],
  };
}

export function marketsCsv({ plan: { reserves = [] } }: Solved, months: readonly MonthlyEarnings[]): string {
  const column = (amountOf: (month: MonthlyEarnings) => number): number[] =>
    months.map((month) => toCents(amountOf(month)));
  const keys = ["energy", "calledEnergy", "peakSaving", "operatingCost", "profit"] as const;
  return renderCsv({
    month: months.map(({ month }) => month),
    ...Object.fromEntries(reserves.map(({ name }, k) => [`${name} revenue`, column((month) => month.reserves[k])])),
    ...Object.fromEntries(keys.map((key) => [key, column((month) => month[key])])),
  });
}

// A real day of each season, since a mean of days would smooth away the peaks that a store lives on.
import type { SiteSteps } from "@penstock/arbitrage";
import { localClock, type Market } from "@penstock/market-data";
import type { Chart, Mark, Section } from "@penstock/report";
import { edgesMs, timeAxis } from "../frame/page/market.js";

type Steps = Pick<SiteSteps, "loadMW" | "generationMW" | "curtailedMW" | "gridMW"> & { powerMW: Float64Array };

interface Day {
  from: number;
  to: number;
  date: string;
  month: number;
  hours: number;
  loadMWh: number;
  generationMWh: number;
}

const SOUTHERN_ZONES =
  /^(Australia|Antarctica|America\/Argentina)\/|Auckland|Johannesburg|Windhoek|Santiago|Sao_Paulo|Montevideo|Asuncion|^Etc\/GMT-10$/;

/** A summer and a winter day, as far as the run holds them. Steps of more than six hours give none. */
export function typicalDays(steps: Steps, market: Market): Section[] {
  const days = daysOf(steps, market).filter(({ from, to, hours }) => hours >= 23 && to - from >= 4);
  const midYear = days.filter(({ month }) => month >= 6 && month <= 8);
  const yearEnd = days.filter(({ month }) => month === 12 || month <= 2);
  const [summer, winter] = SOUTHERN_ZONES.test(market.zone) ? [yearEnd, midYear] : [midYear, yearEnd];
  const seasons = summer.length + winter.length > 0 ? { "summer day": summer, "winter day": winter } : { day: days };
  const blocks = Object.entries(seasons).flatMap(([name, all]) =>
    all.length > 0 ? [dayChart(name, nearestToMean(all), steps, market)] : [],
  );
  return blocks.length > 0 ? [{ heading: "Typical days", blocks }] : [];
}

function daysOf({ loadMW, generationMW }: Steps, { startMs, hours, zone }: Market): Day[] {
  const { day, month } = localClock(startMs, zone);
  const days: Day[] = [];
  for (let t = 0; t < hours.length; t++) {
    if (day[t] !== day[t - 1]) {
      const date = new Date(day[t] * 86_400_000).toISOString().slice(0, 10);
      days.push({ from: t, to: t, date, month: month[t], hours: 0, loadMWh: 0, generationMWh: 0 });
    }
    const today = days[days.length - 1];
    today.to = t + 1;
    today.hours += hours[t];
    today.loadMWh += loadMW[t] * hours[t];
    today.generationMWh += generationMW[t] * hours[t];
  }
  return days;
}

function nearestToMean(days: readonly Day[]): Day {
  const [load, generation] = (["loadMWh", "generationMWh"] as const).map(
    (key) => days.reduce((sum, day) => sum + day[key], 0) / days.length,
  );
  const distance = (day: Day): number => Math.hypot(day.loadMWh - load, day.generationMWh - generation);
  return days.reduce((best, day) => (distance(day) < distance(best) ? day : best));
}

function dayChart(name: string, { from, to, date }: Day, steps: Steps, market: Market): Chart {
  const x = edgesMs({ startMs: market.startMs.subarray(from, to), hours: market.hours.subarray(from, to) });
  const column = (valueAt: (t: number) => number): Float64Array => x.slice(1).map((_, i) => valueAt(from + i));
  const { loadMW, generationMW, curtailedMW, gridMW, powerMW } = steps;
  const drawn = { x, step: true };
  const marks: (Mark & { y: Float64Array })[] = [
    {
      kind: "area",
      ...drawn,
      label: "Generation",
      color: "yellow",
      y: column((t) => generationMW[t] - curtailedMW[t]),
    },
    { kind: "area", ...drawn, label: "Store", color: "green", y: column((t) => powerMW[t]) },
    { kind: "area", ...drawn, label: "Grid", color: "blue", y: column((t) => -gridMW[t]) },
    { kind: "line", ...drawn, label: "Load", color: "black", y: column((t) => loadMW[t]) },
    { kind: "line", ...drawn, label: "Curtailed", color: "red", dashed: true, y: column((t) => curtailedMW[t]) },
  ];
  return {
    kind: "chart",
    title: `A typical ${name}: ${date}`,
    caption:
      "Above zero: generation, discharge and imports. Below zero: charging and exports. What is left is the load.",
    x: timeAxis(market),
    y: { label: "Power", unit: "MW" },
    marks: marks.filter(({ label, y }) => label === "Store" || y.some((power) => power !== 0)),
  };
}

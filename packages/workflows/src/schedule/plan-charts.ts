import { localClock, type MarketWith } from "@penstock/market-data";
import type { Chart, Color, Mark, Section } from "@penstock/report";
import { edgesMs, moneyUnit, timeAxis } from "../frame/page/market.js";

const DAY_MS = 86_400_000;
/** Over a longer period than this, single cycles cannot be made out, so a few days get charts of their own. */
const READABLE_DAYS = 14;
const CLOSE_UP_DAYS = 4;

/** A solver's result for known prices. */
export interface Plan {
  profit: number;
  steps: { powerMW: Float64Array; operatingCost: Float64Array; importPrice?: Float64Array; exportPrice?: Float64Array };
}

/** What differs from one kind of store to another. */
export interface Store {
  /** Such as "1 MW, 2 MWh store". */
  name: string;
  /** How full it is: before the first step, and after each. */
  level: { label: string; unit: string; start: number; after: Float64Array; range: [number, number] };
  cycles: number;
  /** What its operating costs are, such as "wear". */
  costs: string;
  /** Whether reserves or a peak charge are in the plan's profit, so that its trades do not add up to it. */
  hasOtherMarkets?: boolean;
  /** What a stored MWh is worth after each step, where the solver says. */
  marginalValue?: Float64Array;
  /** The price at which each step is settled, if that is not the market's. */
  settledPrice?: Float64Array;
}

/** Price, power and level over time. */
export function planSections(plan: Plan, store: Store, market: MarketWith<"price">): Section[] {
  const edges = edgesMs(market);
  const levels = new Float64Array(edges.length).fill(store.level.start);
  levels.set(store.level.after, 1);
  const prices = pricesOf(plan, market);
  const charts = (from: number, to: number, isCloseUp: boolean): Chart[] => {
    const x = edges.subarray(from, to + 1);
    const frame = { kind: "chart", x: timeAxis(market) } as const;
    const worth = isCloseUp ? store.marginalValue?.subarray(from, to) : undefined;
    const { label, unit, range } = store.level;
    return [
      {
        ...frame,
        title: worth ? "Price, and the value of stored energy" : "Price",
        y: { label: "Price", unit: `${moneyUnit(market)}/MWh` },
        marks: [
          ...prices.map(
            ({ label, values, color }): Mark => ({
              kind: "line",
              x,
              y: values.subarray(from, to),
              step: true,
              label: worth || prices.length > 1 ? label : undefined,
              color,
            }),
          ),
          ...(worth
            ? [
                {
                  kind: "line",
                  x,
                  y: worth,
                  step: true,
                  dashed: true,
                  label: "More energy in the store",
                  color: "red",
                } as const,
              ]
            : []),
        ],
      },
      {
        ...frame,
        title: "Power",
        caption: "Above zero the store discharges; below zero it charges.",
        y: { label: "Power", unit: "MW" },
        marks: [
          {
            kind: "area",
            x,
            y: plan.steps.powerMW.subarray(from, to),
            step: true,
            color: "orange",
          },
        ],
      },
      {
        ...frame,
        title: label,
        y: { label, unit, domain: range },
        marks: [{ kind: "line", x, y: levels.subarray(from, to + 1), color: "green" }],
      },
    ];
  };

  const count = market.price.length;
  if (edges[count] - edges[0] <= READABLE_DAYS * DAY_MS)
    return [{ heading: "The plan", blocks: charts(0, count, true) }];
  const { from, to } = closeUp(plan, { ...market, price: prices[0].values });
  return [
    { heading: "The whole period", blocks: [...charts(0, count, false), dailyPattern(plan, market)] },
    { heading: "Close up, around the best sale", blocks: charts(from, to, true) },
  ];
}

/** The one price that the store meets, or the two of its tariff. */
function pricesOf(
  { steps }: Plan,
  market: MarketWith<"price">,
): { label: string; values: Float64Array; color: Color }[] {
  const { importPrice = market.price, exportPrice = market.price } = steps;
  if (importPrice.every((price, t) => price === exportPrice[t]))
    return [{ label: "Price", values: importPrice, color: "blue" }];
  return [
    { label: "Import price", values: importPrice, color: "blue" },
    { label: "Export price", values: exportPrice, color: "sky" },
  ];
}

/** The steps of the few days around the step that earns most. */
function closeUp({ steps }: Plan, { startMs, hours, price }: MarketWith<"price">): { from: number; to: number } {
  const sale = (t: number): number => price[t] * steps.powerMW[t] * hours[t];
  const peak = startMs.reduce((best, _, t) => (sale(t) > sale(best) ? t : best), 0);
  const span = CLOSE_UP_DAYS * DAY_MS;
  const opens = Math.min(Math.max(startMs[peak] - span / 2, startMs[0]), startMs[startMs.length - 1] - span);
  return { from: startMs.findIndex((ms) => ms >= opens), to: startMs.findLastIndex((ms) => ms <= opens + span) + 1 };
}

/** Mean power by hour of day and month, which shows the pattern that a long period's other charts average away. */
function dailyPattern({ steps }: Plan, { startMs, hours, zone }: MarketWith<"price">): Chart {
  const { minuteOfDay, month, year } = localClock(startMs, zone);
  const cells = new Map<number, { month: string; hour: number; energyMWh: number; hours: number }>();
  startMs.forEach((_, t) => {
    const hour = Math.floor(minuteOfDay[t] / 60);
    const key = (year[t] * 12 + month[t]) * 24 + hour;
    const cell = cells.get(key) ?? {
      month: `${year[t]}-${String(month[t]).padStart(2, "0")}`,
      hour,
      energyMWh: 0,
      hours: 0,
    };
    cell.energyMWh += steps.powerMW[t] * hours[t];
    cell.hours += hours[t];
    cells.set(key, cell);
  });
  const all = [...cells.values()];
  const value = all.map((cell) => cell.energyMWh / cell.hours);
  const reach = value.reduce((most, power) => Math.max(most, Math.abs(power)), 0) || 1;
  return {
    kind: "chart",
    title: "When it runs",
    caption: "Blue hours mostly charge, and red hours mostly discharge.",
    x: { label: "Hour of day", unit: zone },
    y: { label: "Month", unit: null },
    marks: [
      {
        kind: "heatmap",
        x: all.map(({ hour }) => hour + 0.5),
        y: all.map((cell) => cell.month),
        value,
        label: "Mean power",
        unit: "MW",
        domain: [-reach, reach],
      },
    ],
  };
}

import type { ProsumerOptions, Prosumers } from "@penstock/prosumer";
import { type Axis, formatNumber, type Mark, type Section } from "@penstock/report";
import { evenly } from "../frame/page/numbers.js";
import { solveWith } from "./charts.js";

interface Factor {
  name: string;
  axis: Axis;
  x: number[];
  /** The scenario's own value, if it has just one. */
  own: number | null;
  change(value: number): ProsumerOptions;
}

function factorsOf({ price, lcoe, prosumers, retailPrice, discountPerYear }: Prosumers, unit: string): Factor[] {
  const reach = Math.max(1.5 * Math.abs(price.driftPerYear), retailPrice * discountPerYear);
  const [first, second] = prosumers;
  return [
    {
      name: "volatility",
      axis: { label: "Volatility", unit: `${unit} per √year` },
      x: evenly(price.volatility / 5, 2 * price.volatility),
      own: price.volatility,
      change: (volatility) => ({ price: { ...price, volatility } }),
    },
    {
      name: "drift",
      axis: { label: "Drift", unit: `${unit} per year` },
      x: evenly(-reach, reach),
      own: price.driftPerYear,
      change: (driftPerYear) => ({ price: { ...price, driftPerYear } }),
    },
    {
      name: "LCOE",
      axis: { label: "LCOE", unit },
      x: evenly(lcoe / 4, 2 * lcoe),
      own: lcoe,
      change: (x) => ({ lcoe: x }),
    },
    {
      name: "exchange",
      axis: { label: "Exchange share of both", unit: null },
      x: evenly(0, 1),
      own: first.exchange === second.exchange ? first.exchange : null,
      change: (exchange) => ({ prosumers: prosumers.map((prosumer) => ({ ...prosumer, exchange })) }),
    },
  ];
}

export function factorSections(scenario: Prosumers, unit: string): Section[] {
  return factorsOf(scenario, unit).map(({ name, axis, x, own, change }) => {
    const heading = `The optimum against ${name}`;
    const optima = x.map((value) => solveWith(scenario, change(value))?.optimum);
    const triggers = optima.map((optimum) => optimum?.trigger ?? null);
    if (triggers.every((trigger) => trigger === null)) {
      const text = `Never investing is best from ${formatNumber(x[0])} to ${formatNumber(x[x.length - 1])}.`;
      return { heading, blocks: [{ kind: "text", text }] };
    }
    const [first, second] = [0, 1].map((i) => optima.map((optimum) => optimum?.sizes[i] ?? null));
    const sizes: Mark[] = first.every((size, i) => size === second[i])
      ? [{ kind: "line", x, y: first, color: "green" }]
      : [
          { kind: "line", x, y: first, label: "First plant", color: "green" },
          { kind: "line", x, y: second, label: "Second plant", color: "purple", dashed: true },
        ];
    const here: Mark[] = own === null ? [] : [{ kind: "rule", x: own, label: "This scenario" }];
    return {
      heading,
      blocks: [
        {
          kind: "chart",
          title: `Trigger price against ${name}`,
          caption: "A trigger at today's price means now, and a gap means never.",
          x: axis,
          y: { label: "Trigger price", unit },
          marks: [
            ...here,
            { kind: "rule", y: scenario.price.start, label: "Today" },
            { kind: "line", x, y: triggers, color: "blue" },
          ],
        },
        {
          kind: "chart",
          title: `Size against ${name}`,
          x: axis,
          y: { label: "Output ÷ demand", unit: null },
          marks: [...here, ...sizes],
        },
      ],
    };
  });
}

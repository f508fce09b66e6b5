import { discountToLevel, type Fundamentals } from "@penstock/diffusion-fundamentals";
import type { Block, Chart, Color, LineMark, Mark } from "@penstock/report";
import type { SliceRule, SwitchingResult } from "@penstock/switching-control";
import { evenly } from "@penstock/workflows/internal";
import type { StudyResult } from "../study.js";

export const METHODS = ["local-drift", "hitting-times", "fitted-ou"] as const;
export type Method = (typeof METHODS)[number];

/** Every method on several samples of one process. */
export interface Trial {
  process: string;
  years: number;
  sampleCount: number;
  truth: Fundamentals;
  /** What was learned from the first sample, and the learned rules' worth as a percentage of the optimum. */
  methods: Record<Method, { example: Fundamentals; mean: number; worst: number }>;
}

export interface Empirical {
  /** Of both processes, in MW. */
  median: number;
  paper: Trial;
  short: Trial;
  skewed: Trial;
  trueSlices: readonly SliceRule[];
  learned: SwitchingResult;
}

const STYLES: Record<Method, { label: string; color: Color }> = {
  "local-drift": { label: "Local drift", color: "blue" },
  "hitting-times": { label: "Hitting times", color: "orange" },
  "fitted-ou": { label: "Ornstein–Uhlenbeck fit", color: "green" },
};
const TRUE_STYLE = { label: "True", color: "black", dashed: true } as const;
const DEMAND = { label: "Excess demand", unit: "MW" };
const POINTS = 120;

export function empiricalPage(found: Empirical): Omit<StudyResult, "checks"> {
  const { median, paper, short, skewed, learned } = found;
  const share = ({ methods }: Trial, method: Method): string => `${methods[method].mean.toFixed(1)}%`;
  const discount = (fundamentals: Fundamentals, x: number): number => discountToLevel(fundamentals, median, x);
  const discountAxis = { label: "Expected discount factor", unit: null };
  return {
    title: "Thresholds learned from data",
    lead:
      `A rule learned from ten years of synthetic demand is worth ${share(paper, "local-drift")} of the optimum by local drift, and ${share(paper, "hitting-times")} by hitting times. ` +
      `On skewed demand they keep ${share(skewed, "local-drift")} and ${share(skewed, "hitting-times")}, where assuming an Ornstein–Uhlenbeck process gets ${share(skewed, "fitted-ou")}.`,
    figures: METHODS.map((method) => ({
      label: STYLES[method].label,
      value: paper.methods[method].mean,
      unit: "%",
      digits: 1,
      note: "of the optimum, on the paper's process",
    })),
    sections: () => [
      { heading: "What the learned rule is worth", blocks: worthBlocks([paper, short, skewed]) },
      {
        heading: "The paper's Figure 2, from data",
        blocks: [thresholdsChart(found), ...learned.warnings.map((text): Block => ({ kind: "text", text }))],
      },
      {
        heading: "What is learned",
        blocks: [
          {
            kind: "text",
            text: "A rule rests on what one unit is worth today if it is paid when demand first goes from one level to another. Upward that is a ratio of ψ, and downward a ratio of φ. Each chart comes from one ten-year sample. Where the data show no departure from the Ornstein–Uhlenbeck fit, local drift gives that fit, and their lines coincide.",
          },
          comparisonChart("Discount from the median to each level: the paper's process", paper, discountAxis, discount),
          comparisonChart("Discount from the median to each level: skewed demand", skewed, discountAxis, discount),
          comparisonChart(
            "Volatility of skewed demand",
            skewed,
            { label: "Volatility", unit: "MW per √hour" },
            (source, x) => source.volatility(x),
          ),
        ],
      },
    ],
  };
}

function worthBlocks(trials: Trial[]): Block[] {
  return [
    {
      kind: "table",
      caption: `Each rule is learned for one slice from ${trials[0].sampleCount} synthetic samples, and valued under the true process as a share of the optimum.`,
      columns: [
        { label: "Process" },
        { label: "Years of data" },
        { label: "Method" },
        { label: "Mean", unit: "%", digits: 1 },
        { label: "Worst", unit: "%", digits: 1 },
      ],
      rows: trials.flatMap(({ process, years, methods }) =>
        METHODS.map((method) => [process, years, STYLES[method].label, methods[method].mean, methods[method].worst]),
      ),
    },
    {
      kind: "text",
      text: "The paper's process is Ornstein–Uhlenbeck. The skewed one is its exponential, with a floor and a long upper tail. Both are true diffusions. Real demand also has daily and yearly cycles, so these shares are a best case: measure earnings on real data with penstock backtest.",
    },
  ];
}

function thresholdsChart({ trueSlices, learned: { slices, intervals } }: Empirical): Chart {
  const x = slices.map((_, i) => (100 * i) / slices.length);
  const sides = [
    ["chargeBelow", "Charge below", "blue"],
    ["dischargeAbove", "Discharge above", "orange"],
  ] as const;
  return {
    kind: "chart",
    title: "Thresholds against the storage level",
    caption: `Learned by local drift from ten years of the paper's process, with independent slices. The bands are ${100 * (intervals?.confidence ?? 0)}% block-bootstrap intervals. The value is flat near its optimum, so a rule can be well off and lose little.`,
    x: { label: "Storage level", unit: "%" },
    y: DEMAND,
    marks: sides.flatMap(([key, label, color]): Mark[] => {
      const end = (side: 0 | 1): (number | null)[] => x.map((_, i) => intervals?.slices[i][key][side] ?? null);
      return [
        { kind: "band", label, color, x, low: end(0), high: end(1) },
        { kind: "line", label, color, x, y: slices.map((slice) => slice[key]) },
        { kind: "line", ...TRUE_STYLE, x, y: trueSlices.map((slice) => slice[key]) },
      ];
    }),
  };
}

/** One quantity over the levels that the sample visits, as it truly is and as each method has it. */
function comparisonChart(
  title: string,
  { truth, methods }: Trial,
  y: Chart["y"],
  quantity: (source: Fundamentals, x: number) => number,
): Chart {
  const [low, high] = methods["local-drift"].example.range;
  const x = evenly(low, high, POINTS + 1);
  const line = (source: Fundamentals): LineMark => ({ kind: "line", x, y: x.map((at) => quantity(source, at)) });
  return {
    kind: "chart",
    title,
    x: DEMAND,
    y,
    marks: [
      ...METHODS.map((method) => ({ ...line(methods[method].example), ...STYLES[method] })),
      { ...line(truth), ...TRUE_STYLE },
    ],
  };
}

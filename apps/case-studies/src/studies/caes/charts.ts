// Figures 4 to 7 of Schäfer et al.
import type { PlantPlan, WaveletCoefficient } from "@penstock/caes-scheduler";
import type { Chart, Mark } from "@penstock/report";
import { edgesMs, moneyUnit, timeAxis } from "@penstock/workflows/internal";
import { type HorizonRun, shortfall } from "./horizon.js";

const FATES = [
  { fate: "kept", label: "In use", color: "blue" },
  { fate: "deleted", label: "In use, deleted next", color: "purple" },
  { fate: "inserted", label: "Inserted next", color: "orange" },
] as const;

export function progressChart(run: HorizonRun): Chart {
  const { wavelet, fullResolution } = run;
  const at = (results: readonly { seconds: number; profit: number }[]): { x: number[]; y: number[] } => ({
    x: results.map(({ seconds }) => seconds),
    y: results.map(({ profit }) => 100 - shortfall(run, profit)),
  });
  return {
    kind: "chart",
    title: `${run.hours} hours`,
    caption: `The grids have ${wavelet.iterates.map(({ dofs }) => dofs).join(", ")} degrees of freedom.`,
    x: { label: "Time on the clock", unit: "s", domain: [0, 1.05 * Math.max(wavelet.seconds, fullResolution.seconds)] },
    y: { label: "Share of the upper bound", unit: "%" },
    marks: [
      { kind: "rule", y: 100 },
      { kind: "line", ...at([...wavelet.iterates, wavelet]), color: "blue" },
      { kind: "points", ...at(wavelet.iterates), label: "Iterations", color: "blue" },
      { kind: "points", ...at([wavelet]), label: "After the local search", color: "green" },
      { kind: "points", ...at([fullResolution]), label: "Full resolution from the start", color: "orange" },
    ],
  };
}

export function scheduleCharts(run: HorizonRun): Chart[] {
  const { market, wavelet, certified } = run;
  const frame = { kind: "chart", x: timeAxis(market) } as const;
  const x = edgesMs(market);
  // The plant ends where it began, so its last pressure is also its first.
  const startBar = certified.steps.pressureBar[run.hours - 1];
  const pressure = ({ steps }: PlantPlan): { x: Float64Array; y: number[] } => ({
    x,
    y: [startBar, ...steps.pressureBar],
  });
  return [
    {
      ...frame,
      title: "Synthetic price",
      y: { label: "Price", unit: `${moneyUnit(market)}/MWh` },
      marks: [{ kind: "line", x, y: market.price, step: true, color: "gray" }],
    },
    ...shownIterations(run).map(
      (s): Chart => ({
        ...frame,
        title: `Iteration ${s}: ${wavelet.iterates[s].dofs} degrees of freedom`,
        y: { label: "Cavern pressure", unit: "bar" },
        marks: [
          { kind: "rule", y: startBar },
          { kind: "line", ...pressure(certified), label: "Certified optimum", color: "black", dashed: true },
          { kind: "line", ...pressure(wavelet.iterates[s]), label: "This iteration", color: "green" },
        ],
      }),
    ),
  ];
}

export function coefficientCharts(run: HorizonRun): Chart[] {
  const cells = (coefficients: readonly WaveletCoefficient[]): Mark => {
    const width = (level: number): number => run.hours / 2 ** Math.max(level, 0);
    const gap = run.hours / 600;
    return {
      kind: "rect",
      x1: coefficients.map(({ level, position }) => position * width(level) + gap),
      x2: coefficients.map(({ level, position }) => (position + 1) * width(level) - gap),
      y1: coefficients.map(({ level }) => level - 0.42),
      y2: coefficients.map(({ level }) => level + 0.42),
    };
  };
  return shownIterations(run).map((s, place) => ({
    kind: "chart",
    title: `Basis functions of iteration ${s}`,
    caption:
      place === 0 ? "Each bar is a function, over the hours that it covers. Higher levels are finer." : undefined,
    x: { label: "Hours, from the dearest to the cheapest", unit: null, domain: [0, run.hours] },
    y: { label: "Level", unit: null, domain: [-1.5, Math.log2(run.hours) - 0.5] },
    marks: FATES.flatMap(({ fate, ...style }) => {
      const coefficients = run.wavelet.iterates[s].coefficients.filter((coefficient) => coefficient.fate === fate);
      return coefficients.length > 0 ? [{ ...cells(coefficients), ...style }] : [];
    }),
  }));
}

export function effortChart(runs: readonly HorizonRun[]): Chart {
  return {
    kind: "chart",
    title: "Time for each iteration",
    caption:
      "The paper's global solver took ten times as long for every four more degrees of freedom. Successive MILPs " +
      "prove nothing about the optimum, and do not pay that price.",
    x: { label: "Degrees of freedom", unit: null },
    y: { label: "Time on the clock", unit: "s", scale: "log" },
    marks: runs.map(({ hours, wavelet: { iterates } }) => ({
      kind: "points",
      label: `${hours} hours`,
      x: iterates.map(({ dofs }) => dofs),
      y: iterates.map(({ seconds }, s) => seconds - (iterates[s - 1]?.seconds ?? 0)),
    })),
  };
}

/** Four iterations, as in the paper, spread from the first to the last. */
function shownIterations({ wavelet }: HorizonRun): number[] {
  return [...new Set([0, 1, 2, 3].map((k) => Math.round((k * (wavelet.iterates.length - 1)) / 3)))];
}

import { type Figure, formatNumber, type TableBlock, type TableColumn } from "@penstock/report";
import { moneyUnit } from "@penstock/workflows/internal";
import type { StudyResult } from "../study.js";
import { coefficientCharts, effortChart, progressChart, scheduleCharts } from "./charts.js";
import { type HorizonRun, shortfall, type WaveletRun } from "./horizon.js";

const METHOD = `Wavelet grid adaptation (Schäfer et al.) lets hours of similar price share one decision, and splits the groups where the Haar coefficients of the plan are large. The paper could compare it with the optimum only at 16 hours. This plant has one state, so a lattice finds the optimum at every horizon, and a proved bound says how much better any plan could be.

The paper publishes neither its networks nor its limits. The networks here are trained on Penstock's stage model, and the prices are synthetic, so the figures have the paper's form and not its numbers.`;

const PROGRESS =
  "Each chart also shows the same solver with every hour free from the start. Where that point lies to the left of " +
  "the last iteration, the adaptation saved no time. The times are those of this run, on this machine.";

/** @param runs From the shortest horizon to the longest. */
export function presentCaesStudy(runs: readonly HorizonRun[]): Omit<StudyResult, "checks"> {
  const longest = runs[runs.length - 1];
  const worst = (profit: (run: HorizonRun) => number): number =>
    Math.max(...runs.map((run) => shortfall(run, profit(run))));
  const final = worst(({ wavelet }) => wavelet.profit);
  const alone = worst(({ wavelet }) => bestGrid(wavelet).profit);
  const published = worst(({ asPublished }) => asPublished.profit);
  const figure = (label: string, value: number): Figure => ({
    label,
    value,
    unit: "%",
    digits: 2,
    note: "worst shortfall",
  });
  return {
    title: "Compressed air: wavelet grid adaptation against the certified optimum",
    lead:
      `On synthetic prices over ${runs[0].hours} to ${longest.hours} hours, wavelet grid adaptation falls at most ` +
      `${formatNumber(alone, 2)}% short of the proved upper bound, and ${formatNumber(final, 2)}% after its local ` +
      `search. Stopped by the paper's rule, it falls up to ${formatNumber(published, 2)}% short.`,
    figures: [
      figure("With local search", final),
      figure("Adaptation alone", alone),
      figure("The paper's stopping rule", published),
      figure(
        "Lattice",
        worst(({ certified }) => certified.profit),
      ),
    ],
    warnings: [...new Set(runs.flatMap(({ wavelet }) => wavelet.warnings))],
    sections: () => [
      {
        heading: "Beside the optimum",
        blocks: [{ kind: "text", text: METHOD }, profitTable(runs), shortfallTable(runs)],
      },
      { heading: "Progress (Figure 4)", blocks: [{ kind: "text", text: PROGRESS }, ...runs.map(progressChart)] },
      { heading: "Schedules by iteration (Figure 5)", blocks: scheduleCharts(longest) },
      { heading: "Wavelet coefficients (Figure 6)", blocks: coefficientCharts(longest) },
      { heading: "Time against degrees of freedom (Figure 7)", blocks: [effortChart(runs)] },
    ],
  };
}

function bestGrid({ iterations }: WaveletRun): WaveletRun["iterations"][number] {
  return iterations.reduce((best, iteration) => (iteration.profit > best.profit ? iteration : best));
}

function profitTable(runs: readonly HorizonRun[]): TableBlock {
  const money = (label: string): TableColumn => ({ label, unit: moneyUnit(runs[0].market), digits: 2 });
  return {
    kind: "table",
    title: "Profit",
    caption: "The optimum lies between the lattice's plan and the upper bound.",
    columns: [{ label: "Hours" }, money("Wavelet"), money("Lattice"), money("Upper bound")],
    rows: runs.map(({ hours, wavelet, certified }) => [hours, wavelet.profit, certified.profit, certified.upperBound]),
  };
}

function shortfallTable(runs: readonly HorizonRun[]): TableBlock {
  const share = (label: string): TableColumn => ({ label, unit: "%", digits: 2 });
  const dofs = { label: "Its groups" };
  return {
    kind: "table",
    title: "Shortfall from the upper bound",
    caption:
      "Each group of hours is one degree of freedom. The paper stops at the first iteration that gains under 1%, " +
      "which can come long before the optimum, so this study waits for three in a row (wavelet.patience: 3).",
    columns: [
      { label: "Hours" },
      share("Paper's rule"),
      dofs,
      share("Adaptation alone"),
      dofs,
      share("With local search"),
      share("Full resolution"),
    ],
    rows: runs.map((run) => [
      run.hours,
      ...[run.asPublished, run.wavelet].map(bestGrid).flatMap((grid) => [shortfall(run, grid.profit), grid.dofs]),
      shortfall(run, run.wavelet.profit),
      shortfall(run, run.fullResolution.profit),
    ]),
  };
}

import { type FitAccuracy, type NetworkFit, serializeNetworks } from "@penstock/caes-scheduler";
import { type Cell, type Chart, formatNumber, renderCsv, type Section } from "@penstock/report";
import type { Presentation } from "../frame/page/presentation.js";
import { inline } from "../frame/scenario/template.js";

/** The fields of the JSON result. */
export interface Training {
  /** The file of operating points, or null for the synthetic model of stages. */
  table: string | null;
  seed: number;
  solveMs: number;
  fits: NetworkFit[];
}

const FLOW = { label: "Flow", unit: "kg/s" };
const RATIO = { label: "Pressure ratio", unit: null };
/** A chart of more points than this shows an even share of them. */
const MOST_DOTS = 2000;

const nameOf = ({ networks }: NetworkFit): string => networks.side ?? "machine";
const titleOf = (fit: NetworkFit): string => nameOf(fit).replace(/^./, (letter) => letter.toUpperCase());

/** @param folder Where the networks are written. */
export function presentTraining(training: Training, folder = ""): Presentation {
  const { table, fits } = training;
  const source = table ?? "the example plant's stages, which are synthetic";
  const worst = Math.max(...fits.map(({ heldOut }) => heldOut.specificEnergy.max));
  const prefix = folder.replace(/(?<=[^/\\])$/, "/").replace(/^\.[/\\]/, "");
  const usage = fits.flatMap((fit) => [
    fit.networks.side ? `${fit.networks.side}:` : "compressor:  # or turbine",
    `  map: ${inline({ kind: "network", file: `${prefix}${nameOf(fit)}.json` })}`,
  ]);
  return {
    title: table === null ? "Networks for the example plant's machines" : "Networks for your machine",
    lead:
      `Trained on ${source}. At points that training did not see, ` +
      `specific energy is out by at most ${formatNumber(100 * worst, 3)}%.`,
    figures: fits.flatMap((fit) => {
      const { count, rms, max } = fit.heldOut.specificEnergy;
      const style = { unit: "%", digits: 3, note: `in specific energy, at ${count} held-out points` };
      return [
        { label: `${titleOf(fit)}: largest error`, value: 100 * max, ...style },
        { label: `${titleOf(fit)}: RMS error`, value: 100 * rms, ...style },
      ];
    }),
    fields: training,
    warnings: fits.flatMap(({ warnings }) => warnings),
    lines: ["In a scenario of kind caes:", ...usage.map((line) => `  ${line}`)],
    sections: () => [
      ...fits.map(fitSection),
      { heading: "In a scenario", blocks: [{ kind: "code", text: ["kind: caes", ...usage].join("\n") }] },
    ],
    files: () =>
      Object.fromEntries(
        fits.flatMap((fit) => [
          [`${nameOf(fit)}.json`, serializeNetworks(fit.networks)],
          [`${nameOf(fit)}-points.csv`, renderCsv(fit.points)],
        ]),
      ),
  };
}

function fitSection(fit: NetworkFit): Section {
  const row = (name: string, { count, rms, max }: FitAccuracy): Cell[] => [name, count, 100 * rms, 100 * max];
  const percent = { unit: "%", digits: 3 };
  return {
    heading: titleOf(fit),
    blocks: [
      envelopeChart(fit),
      ...pointCharts(fit),
      {
        kind: "table",
        title: "Held-out error",
        caption: "The limits are checked midway between the flows that they were trained at.",
        columns: [
          { label: "Quantity" },
          { label: "Points" },
          { label: "RMS", ...percent },
          { label: "Largest", ...percent },
        ],
        rows: [
          row("Specific energy", fit.heldOut.specificEnergy),
          row("Highest ratio", fit.heldOut.maxRatio),
          row("Lowest ratio", fit.heldOut.minRatio),
        ],
      },
    ],
  };
}

/** One of the points' columns, at those that were held out (1) or trained on (0). */
function shown({ points }: NetworkFit, column: Float64Array, heldOut: number): Float64Array {
  const chosen = column.filter((_, i) => points.heldOut[i] === heldOut);
  const stride = Math.ceil(chosen.length / MOST_DOTS);
  return chosen.filter((_, i) => i % stride === 0);
}

function dots(fit: NetworkFit, x: Float64Array, y: Float64Array): Chart["marks"] {
  return [
    { kind: "points", label: "Trained on", color: "gray", x: shown(fit, x, 0), y: shown(fit, y, 0) },
    { kind: "points", label: "Held out", color: "orange", x: shown(fit, x, 1), y: shown(fit, y, 1) },
  ];
}

function envelopeChart(fit: NetworkFit): Chart {
  const { flowKgS: x, minRatio, maxRatio, fittedMinRatio, fittedMaxRatio } = fit.envelope;
  const whereOpen = (limit: Float64Array): Float64Array =>
    limit.map((ratio, i) => (fittedMinRatio[i] <= fittedMaxRatio[i] ? ratio : Number.NaN));
  const [low, high] = [fittedMinRatio, fittedMaxRatio].map(whereOpen);
  return {
    kind: "chart",
    title: "Where the machine may run",
    caption: "No schedule leaves the shaded envelope, which lies within the machine's own limits.",
    x: FLOW,
    y: RATIO,
    marks: [
      { kind: "band", label: "Networks' envelope", color: "blue", x, low, high },
      ...[minRatio, maxRatio].map((y) => ({ kind: "line", label: "Machine's limits", color: "black", x, y }) as const),
      ...dots(fit, fit.points.flowKgS, fit.points.ratio),
    ],
  };
}

function pointCharts(fit: NetworkFit): Chart[] {
  const { flowKgS, specificEnergyJPerKg, fittedJPerKg } = fit.points;
  const energy = specificEnergyJPerKg.map((joules) => joules / 1000);
  const error = fittedJPerKg.map((fitted, i) => 100 * (fitted / specificEnergyJPerKg[i] - 1));
  return [
    {
      kind: "chart",
      title: "Specific energy at each operating point",
      caption: "Points at one flow differ in pressure ratio.",
      x: FLOW,
      y: { label: "Specific energy", unit: "kJ/kg" },
      marks: dots(fit, flowKgS, energy),
    },
    {
      kind: "chart",
      title: "The network's error in specific energy",
      x: FLOW,
      y: { label: "Error", unit: "%" },
      marks: [{ kind: "rule", y: 0 }, ...dots(fit, flowKgS, error)],
    },
  ];
}

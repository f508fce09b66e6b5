import { controlForPart, type PriceSeries } from "@penstock/numerics";
import { createProblem } from "../lattice/problem.js";
import { planWarnings } from "../lattice/warnings.js";
import { type PlantPlan, replayFlows } from "../plant/replay.js";
import type { PlantOptions } from "../plant/schema.js";
import type { WaveletStop } from "./adapt-grid.js";
import { besideLattice, NOT_COMPARED } from "./beside-lattice.js";
import type { WaveletCoefficient } from "./grid/analysis.js";
import { plantProblem } from "./plant-problem.js";
import { type ProblemSteps, scheduleByWavelets, type WaveletControl } from "./schedule-by-wavelets.js";

/** The best plan that wavelet grid adaptation found. It is feasible, and is not proved to be the optimum. */
export interface WaveletPlantSchedule extends PlantPlan {
  /** The method gives no bound; `certifyPlant` does. */
  readonly upperBound: null;
  readonly method: "wavelet";
  /** The degrees of freedom of each grid, and the profit reached on it. */
  readonly iterations: { readonly dofs: number; readonly profit: number }[];
  readonly stoppedBy: WaveletStop;
  /** What the final local search added to the best iteration's profit. */
  readonly localSearchGain: number;
  /** What the plan of `schedulePlant` earns. Null if it was not asked for, or its lattice would be too large. */
  readonly latticeProfit: number | null;
  /** `1 − profit ÷ latticeProfit`, and 0 if the lattice earns nothing. */
  readonly shortfall: number | null;
  readonly warnings: string[];
}

/** An iteration in full. */
export interface WaveletPlantIterate extends PlantPlan {
  readonly dofs: number;
  /** Of the net flow. */
  readonly coefficients: readonly WaveletCoefficient[];
}

type ComparingControl = WaveletControl<WaveletPlantIterate> & { readonly compare?: boolean };

/**
 * A plan for a compressed-air plant by wavelet grid adaptation, with the settings under the plant's `wavelet` key.
 * `schedulePlant` is faster and searches globally; this is the method of Schäfer et al. The result says how far its plan
 * is from the lattice's, unless `compare` is false.
 *
 * @throws InputError if the plant or the prices are wrong, or there are more than 20,000 steps.
 */
export function schedulePlantByWavelets(
  options: PlantOptions,
  prices: PriceSeries,
  input?: ComparingControl,
): Promise<WaveletPlantSchedule>;
/** The same, always compared with the lattice. */
export function schedulePlantByWavelets(
  options: PlantOptions,
  prices: PriceSeries,
  input?: WaveletControl<WaveletPlantIterate>,
): Promise<WaveletPlantSchedule>;
export async function schedulePlantByWavelets(
  options: PlantOptions,
  prices: PriceSeries,
  { onIteration, compare = true, ...control }: ComparingControl = {},
): Promise<WaveletPlantSchedule> {
  const checked = createProblem(options, prices, {});
  const { plant } = checked;
  const share = compare ? 0.9 : 1;
  const totalHours = Array.from(prices.hours).reduce((sum, hours) => sum + hours);
  const replay = ({ inputs: [flowKgS] }: ProblemSteps): PlantPlan => replayFlows(plant, prices, flowKgS);
  const problem = { ...plantProblem(plant, totalHours), wavelet: plant.scenario.wavelet };
  const { steps, iterations, stoppedBy, localSearchGain, warnings } = await scheduleByWavelets(problem, prices, {
    ...controlForPart(control, 0, share),
    onIteration: ({ dofs, steps, coefficients }) => onIteration?.({ dofs, ...replay(steps), coefficients }),
  });
  const plan = replay(steps);
  const compared = compare ? besideLattice(checked, plan, controlForPart(control, share, 1)) : NOT_COMPARED;
  return {
    ...plan,
    upperBound: null,
    method: "wavelet",
    // Subtracting from 0 keeps an idle plan's profit from being −0.
    iterations: iterations.map(({ dofs, cost }) => ({ dofs, profit: 0 - cost })),
    stoppedBy,
    localSearchGain,
    ...compared,
    warnings: [
      ...planWarnings(checked, plan),
      ...compared.warnings,
      ...warnings.map((warning) => `${warning} The lattice method is far faster on long horizons.`),
    ],
  };
}

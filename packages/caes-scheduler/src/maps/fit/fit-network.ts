import type { RunControl } from "@penstock/numerics";
import { type Network, tanh } from "../network/network.js";
import { extent, middle, radius } from "../range.js";
import type { Place } from "../table/points.js";
import { type LeastSquares, levenbergMarquardt } from "./levenberg-marquardt.js";

/** Training stops once the root mean square of the relative error is below this. */
const CLOSE_ENOUGH = 2e-5;

/** A value for a network to learn. */
export interface Sample extends Place {
  readonly value: number;
  /** Its error counts as a share of this. */
  readonly scale: number;
}

/** The size of a network and of its training. */
export interface NetworkPlan {
  /** 1 for flow alone, or 2 for flow and pressure ratio. */
  readonly inputs: 1 | 2;
  readonly neurons: number;
  readonly steps: number;
  /** What errors above and below a value are multiplied by. */
  readonly weights?: { readonly above: number; readonly below: number };
}

/**
 * Trains a network for the least squared relative error. Inputs and output are scaled to ±1 for training, and the
 * scales are then folded into the weights.
 *
 * @param random Uniform on 0 to 1, for the first weights.
 */
export function fitNetwork(
  samples: readonly Sample[],
  { inputs, neurons, steps, weights = { above: 1, below: 1 } }: NetworkPlan,
  random: () => number,
  control: RunControl,
): Network {
  const [flows, ratios, values] = (["flow", "ratio", "value"] as const).map((key) => {
    const range = extent(samples.map((sample) => sample[key]));
    return { centre: middle(range), reach: radius(range) };
  });
  const perUnit = { flow: 1 / flows.reach, ratio: inputs === 2 ? 1 / ratios.reach : 0 };
  // Parameters: the bias, then each neuron's output, offset and input weights.
  const width = 2 + inputs;
  const hidden = new Float64Array(1 + neurons * width);
  const problem: LeastSquares = {
    rows: samples.length,
    residuals: (p, jacobian) =>
      samples.map(({ flow, ratio, value, scale }, row) => {
        const x = (flow - flows.centre) * perUnit.flow;
        const y = (ratio - ratios.centre) * perUnit.ratio;
        let sum = p[0];
        for (let k = 1; k < p.length; k += width) {
          hidden[k] = tanh(p[k + 1] + p[k + 2] * x + (inputs === 2 ? p[k + 3] * y : 0));
          sum += p[k] * hidden[k];
        }
        const error = values.centre + values.reach * sum - value;
        const weight = (error > 0 ? weights.above : weights.below) / scale;
        if (!jacobian) return weight * error;
        const perSum = weight * values.reach;
        jacobian.set(row, 0, perSum);
        for (let k = 1; k < p.length; k += width) {
          const slope = perSum * p[k] * (1 - hidden[k] * hidden[k]);
          jacobian.set(row, k, perSum * hidden[k]);
          jacobian.set(row, k + 1, slope);
          jacobian.set(row, k + 2, slope * x);
          if (inputs === 2) jacobian.set(row, k + 3, slope * y);
        }
        return weight * error;
      }),
  };

  // Each neuron starts with its steep part somewhere among the inputs.
  const start = [0];
  for (let j = 0; j < neurons; j++) {
    const steepness = (0.5 + random()) * (inputs === 2 ? 1 : 3);
    const angle = inputs === 2 ? Math.PI * random() : 0;
    const position = (2 * (j + random())) / neurons - 1;
    const slopes = [Math.cos(angle), Math.sin(angle)].slice(0, inputs).map((share) => share * steepness);
    start.push(0.1 * (random() - 0.5), position * steepness, ...slopes);
  }
  const p = levenbergMarquardt(problem, start, { steps, residual: CLOSE_ENOUGH }, control);

  return {
    bias: values.centre + values.reach * p[0],
    neurons: Array.from({ length: neurons }, (_, j) => {
      const k = 1 + j * width;
      const perFlow = p[k + 2] * perUnit.flow;
      const perRatio = inputs === 2 ? p[k + 3] * perUnit.ratio : 0;
      const offset = p[k + 1] - perFlow * flows.centre - perRatio * ratios.centre;
      return { perFlow, perRatio, offset, output: values.reach * p[k] };
    }),
  };
}

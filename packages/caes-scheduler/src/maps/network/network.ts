// A network with one hidden layer: f(x, y) = bias + Σ output·tanh(perFlow·x + perRatio·y + offset).
import type { Box, Enclosure } from "../machine-map.js";
import { middle, radius } from "../range.js";

/** One hidden neuron. Its weights take flow in kg/s and the pressure ratio as they are, with no scaling. */
export interface Neuron {
  readonly perFlow: number;
  /** 0 in a network of flow alone. */
  readonly perRatio: number;
  readonly offset: number;
  readonly output: number;
}

/** bias + Σ output·tanh(perFlow·flow + perRatio·ratio + offset), over the neurons. */
export interface Network {
  readonly bias: number;
  readonly neurons: Neuron[];
}

/** The greatest size of tanh's third derivative. */
const MOST_THIRD_DERIVATIVE = 2;
/** Covers the rounding of a sum of neurons, as a share of the size of its terms. */
const ROUNDING = 1e-13;

/** Within a few 1e-16 of `Math.tanh`, and quicker. */
export function tanh(z: number): number {
  return 1 - 2 / (Math.exp(2 * z) + 1);
}

export function evaluate({ bias, neurons }: Network, flow: number, ratio: number): number {
  let sum = bias;
  for (const { perFlow, perRatio, offset, output } of neurons) {
    sum += output * tanh(perFlow * flow + perRatio * ratio + offset);
  }
  return sum;
}

/**
 * Taylor's theorem about the middle of the box. The quadratic term is summed over the neurons before it is bounded, so
 * their curvatures cancel as they do in the network. Only the cubic remainder is bounded neuron by neuron.
 */
export function encloseNetwork({ bias, neurons }: Network, box: Box): Enclosure {
  const [flow, ratio] = [middle(box.flowKgS), middle(box.ratio)];
  const [flowReach, ratioReach] = [radius(box.flowKgS), radius(box.ratio)];
  let value = bias;
  let slopeFlow = 0;
  let slopeRatio = 0;
  let bendFlow = 0;
  let bendRatio = 0;
  let twist = 0;
  let remainder = 0;
  for (const { perFlow, perRatio, offset, output } of neurons) {
    const t = tanh(perFlow * flow + perRatio * ratio + offset);
    const first = output * (1 - t * t);
    const halfSecond = -t * first;
    const a = perFlow * flowReach;
    const b = perRatio * ratioReach;
    const reach = Math.abs(a) + Math.abs(b);
    value += output * t;
    slopeFlow += first * perFlow;
    slopeRatio += first * perRatio;
    bendFlow += halfSecond * a * a;
    bendRatio += halfSecond * b * b;
    twist += 2 * halfSecond * a * b;
    remainder += Math.abs(output) * ((MOST_THIRD_DERIVATIVE * reach * reach * reach) / 6 + ROUNDING);
  }
  // Each square term runs from 0 to its value at the box's side, so the plane is moved half-way.
  return {
    middle: value + (bendFlow + bendRatio) / 2,
    perFlow: slopeFlow,
    perRatio: slopeRatio,
    error: (Math.abs(bendFlow) + Math.abs(bendRatio)) / 2 + Math.abs(twist) + remainder,
  };
}

import type { QuadratureRule } from "@penstock/numerics";
import { betaQuadrature } from "../beta-quadrature.js";
import type { ChebyshevAxis } from "../chebyshev/axis.js";
import type { Economy } from "./schema.js";

/** Weather less likely than this needs no nodes. */
const NEGLIGIBLE = 1e-10;
const FINE_POINTS = 100;

/** A rule for measuring errors and values, which does not depend on the scenario's own. */
export function fineWeather({ weather }: Economy): QuadratureRule {
  return betaQuadrature(FINE_POINTS, weather.alpha, weather.beta);
}

/** The weather's axis. It runs from 0 to 1, unless the weather is so steady that the nodes would be wasted there. */
export function weatherAxis({ weather, nodes }: Economy): ChebyshevAxis & { distribution: QuadratureRule } {
  const distribution = withoutTails(betaQuadrature(nodes.quadrature, weather.alpha, weather.beta, nodes.rule));
  const [first, last] = [distribution.nodes[0], distribution.nodes[distribution.nodes.length - 1]];
  const { alpha, beta } = weather;
  const mean = alpha / (alpha + beta);
  const reach = 6 * Math.sqrt((mean * (1 - mean)) / (alpha + beta + 1));
  const low = Math.max(0, Math.min(first, mean - reach));
  const high = Math.min(1, Math.max(last, mean + reach));
  return { low, high, nodes: nodes.weather, distribution };
}

function withoutTails({ nodes, weights }: QuadratureRule): QuadratureRule {
  const matters = (_: number, i: number): boolean => weights[i] > NEGLIGIBLE;
  const kept = weights.filter(matters);
  const total = kept.reduce((sum, weight) => sum + weight);
  return { nodes: nodes.filter(matters), weights: kept.map((weight) => weight / total) };
}

/** The mean of a function of the weather. */
export function meanOver({ nodes, weights }: QuadratureRule, f: (weather: number) => number): number {
  let mean = 0;
  for (let i = 0; i < nodes.length; i++) mean += weights[i] * f(nodes[i]);
  return mean;
}

import { gaussJacobi, gaussLegendre, InputError, type QuadratureRule } from "@penstock/numerics";
import { betaDensity } from "@penstock/special-functions";

/** How far from 1 the Gauss–Legendre rule may put the total probability. */
const MOST_LOST = 1e-3;

/**
 * Nodes in (0, 1) and probabilities for the mean of a function of a Beta(alpha, beta) variable.
 *
 * "jacobi" is exact for polynomials of degree below 2 × points, whatever the shapes. "legendre" multiplies the
 * Gauss–Legendre weights by the density and normalises them; it is refused where its points cannot follow the density.
 */
export function betaQuadrature(
  points: number,
  alpha: number,
  beta: number,
  rule: "jacobi" | "legendre" = "jacobi",
): QuadratureRule {
  if (!(alpha > 0 && beta > 0 && Number.isFinite(alpha + beta))) {
    throw new InputError(`alpha and beta must be finite and above 0, but are ${alpha} and ${beta}.`);
  }
  if (rule === "jacobi") {
    const { nodes, weights } = gaussJacobi(points, beta - 1, alpha - 1);
    return { nodes: nodes.map((x) => (1 + x) / 2), weights };
  }
  if (rule !== "legendre") throw new InputError(`rule must be "jacobi" or "legendre", but is ${rule}.`);
  const { nodes, weights } = gaussLegendre(points, 0, 1);
  const masses = weights.map((weight, i) => weight * betaDensity(nodes[i], alpha, beta));
  const total = masses.reduce((sum, mass) => sum + mass);
  if (!(Math.abs(total - 1) <= MOST_LOST)) {
    throw new InputError(
      `The "legendre" rule with ${points} points finds a total probability of ${total.toPrecision(4)} under Beta(${alpha}, ${beta}). Use the "jacobi" rule, or more points.`,
    );
  }
  return { nodes, weights: masses.map((mass) => mass / total) };
}

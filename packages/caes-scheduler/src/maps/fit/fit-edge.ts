// Fits one edge of an envelope with two networks of flow, of which the stricter holds. The edge is cut at its sharpest
// corner, and each network learns one side, continued straight past the corner, so that neither has to learn the kink.
import { controlForPart, type RunControl } from "@penstock/numerics";
import { evaluate, type Network } from "../network/network.js";
import { spread } from "../range.js";
import { type Edge, edgeFlows, edgeRatio } from "../table/outline.js";
import { type FitAccuracy, summarise } from "./fit-error.js";
import { fitNetwork, type NetworkPlan, type Sample } from "./fit-network.js";
import { bevel } from "./steep-edges.js";

const PLAN: NetworkPlan = { inputs: 1, neurons: 12, steps: 80 };
/** An error beyond the edge counts this many times one within it, because the worst of them sets the move inward. */
const OVERSHOOT = 5;
const NOTCHES = { leastDepth: 1e-3, most: 64, weight: 3 };
const TRAINING_FLOWS = 129;
const CHECKED_FLOWS = 4097;
/** Past the corner a network need only stay clear of the edge, so its error is divided by this much of its clearance. */
const LENIENCE = 30;

/**
 * Both networks are then moved inward by as much as the pair overshoots the edge, so that they allow nothing beyond it.
 *
 * @param outward 1 for the upper edge and −1 for the lower.
 */
export function fitEdge(
  edge: Edge,
  outward: number,
  random: () => number,
  control: RunControl,
): { lowFlows: Network; highFlows: Network; heldOut: FitAccuracy } {
  const flows = spread(edgeFlows(edge), TRAINING_FLOWS);
  const ratios = bevel(edge, outward, flows);
  const corner = sharpestCorner(ratios, outward);
  const notches = deepestNotches(edge, outward, flows, ratios);
  const weights = outward > 0 ? { above: OVERSHOOT, below: 1 } : { above: 1, below: OVERSHOOT };
  const fitted = [-1, 1].map((side, part) => {
    // The corner itself may fall between two samples, so the tangent is taken one sample clear of it.
    const last = corner + side;
    const slope = ratios[last] - ratios[last + side];
    const samples = flows.map((flow, i) => {
      const past = side * (last - i);
      const clear = past > 0 ? Math.max(outward * (ratios[last] + slope * past - ratios[i]), 0) : 0;
      return { flow, ratio: 0, value: ratios[i] + outward * clear, scale: ratios[i] + LENIENCE * clear };
    });
    samples.push(...notches.filter(({ flow }) => side * (flow - flows[corner]) >= 0));
    return fitNetwork(samples, { ...PLAN, weights }, random, controlForPart(control, part / 2, (part + 1) / 2));
  });

  const overshootAt = (flow: number): number =>
    Math.min(...fitted.map((network) => outward * (evaluate(network, flow, 0) - edgeRatio(edge, flow))));
  const checked = [...spread(edgeFlows(edge), CHECKED_FLOWS), ...edge.map(({ flow }) => flow)];
  const shift = checked.reduce((most, flow) => Math.max(most, overshootAt(flow)), 0);
  const [lowFlows, highFlows] = fitted.map(({ bias, neurons }) => ({ bias: bias - outward * shift, neurons }));
  const between = flows.slice(1).map((flow, i) => (flow + flows[i]) / 2);
  const heldOut = summarise(between.map((flow) => (overshootAt(flow) - shift) / edgeRatio(edge, flow)));
  return { lowFlows, highFlows, heldOut };
}

/** The bends of the edge that lie furthest inside the line through its samples, which would otherwise go unseen. */
function deepestNotches(edge: Edge, outward: number, flows: readonly number[], ratios: readonly number[]): Sample[] {
  const sampled = flows.map((flow, i) => ({ flow, ratio: ratios[i] }));
  return edge
    .map(({ flow, ratio }) => ({ flow, ratio, depth: outward * (edgeRatio(sampled, flow) / ratio - 1) }))
    .filter(({ depth }) => depth > NOTCHES.leastDepth)
    .sort((a, b) => b.depth - a.depth)
    .slice(0, NOTCHES.most)
    .map(({ flow, ratio }) => ({ flow, ratio: 0, value: ratio, scale: ratio / NOTCHES.weight }));
}

/** The index, two or more from either end, where evenly spaced values turn inward the most. */
function sharpestCorner(values: readonly number[], outward: number): number {
  const turnAt = (i: number): number => outward * (2 * values[i] - values[i - 2] - values[i + 2]);
  let corner = values.length >> 1;
  for (let i = 2; i < values.length - 2; i++) if (turnAt(i) > turnAt(corner)) corner = i;
  return corner;
}

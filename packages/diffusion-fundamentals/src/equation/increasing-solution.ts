// ψ on a whole open interval, built panel by panel as points are asked for. Panels double in width away from the range,
// or halve toward a finite end. ψ is the limit of solutions reflected ever nearer to the lower end, so the slope at a
// panel's foot comes from starting at 0 further and further down until the start no longer matters.
import { ConvergenceError, clamp } from "@penstock/numerics";
import type { LogValue } from "@penstock/special-functions";
import type { Interval } from "../fundamentals.js";
import { indexAt } from "../index-at.js";
import { type Equation, riccatiStep } from "./riccati-step.js";

/** A panel takes at least this many steps, so that no feature wider than about 1/100 of it is stepped over. */
const LEAST_STEPS = 32;
const MOST_STEPS = 200_000;
/** 2 to this power, squared, is still a double. */
const MOST_PANELS = 400;

interface Panel {
  readonly x: number[];
  readonly slope: number[];
  /** ln ψ, from 0 at the panel's foot. */
  readonly log: number[];
}

/** ln ψ and ψ′/ψ at any point of the domain. ln ψ is 0 at the foot of the range. */
export function increasingSolution(
  equation: Equation,
  domain: Interval,
  range: Interval,
  tolerance: number,
): (x: number) => LogValue {
  const edge = panelEdges(domain, range);
  const panels = new Map<number, Panel & { readonly base: number }>();

  const slopeAtFoot = (index: number): number => {
    let last = 0;
    for (let depth = 1; ; depth *= 2) {
      let slope = 0;
      for (let k = index - depth; k < index; k++)
        slope = top(integrate(equation, edge(k), edge(k + 1), slope, tolerance).slope);
      if (Math.abs(slope - last) <= tolerance * slope || depth - index > MOST_PANELS) return slope;
      last = slope;
    }
  };
  const panel = (index: number): Panel & { readonly base: number } => {
    const known = panels.get(index);
    if (known) return known;
    const below = index > 0 ? panel(index - 1) : undefined;
    const built = integrate(
      equation,
      edge(index),
      edge(index + 1),
      below ? top(below.slope) : slopeAtFoot(index),
      tolerance,
    );
    let base = below ? below.base + top(below.log) : 0;
    if (index < 0) base = panel(index + 1).base - top(built.log);
    panels.set(index, { ...built, base });
    return panel(index);
  };

  return (x) => {
    let index = 0;
    while (x < edge(index) && index > -MOST_PANELS) index--;
    while (x > edge(index + 1) && index < MOST_PANELS) index++;
    if (Math.abs(index) === MOST_PANELS) {
      throw new ConvergenceError("A point is too far from the range, or too near an end of the domain, to solve for.");
    }
    const { x: nodes, slope, log, base } = panel(index);
    const low = indexAt(nodes, x, 0, nodes.length - 1);
    const step = riccatiStep(equation, nodes[low], slope[low], x, tolerance);
    return { log: base + log[low] + step.rise, logDerivative: step.slope };
  };
}

const top = (values: number[]): number => values[values.length - 1];

/** Panel k runs from edge k to edge k + 1, and panel 0 is the range. Edges stay strictly inside the domain. */
function panelEdges(domain: Interval, range: Interval): (index: number) => number {
  const width = range[1] - range[0];
  const sides = [[range[0]], [range[1]]];
  return (index) => {
    const side = index > 0 ? 1 : 0;
    const edges = sides[side];
    const wanted = Math.min(MOST_PANELS, index > 0 ? index - 1 : -index);
    while (edges.length <= wanted) {
      const toEnd = domain[side] - top(edges);
      const next = top(edges) + Math.sign(toEnd) * Math.min(Math.abs(toEnd) / 2, width * 2 ** (edges.length - 2));
      edges.push(next === domain[side] ? top(edges) : next);
    }
    return edges[wanted];
  };
}

function integrate(equation: Equation, from: number, to: number, slope: number, tolerance: number): Panel {
  const panel = { x: [from], slope: [slope], log: [0] };
  const longest = (to - from) / LEAST_STEPS;
  let h = longest;
  for (let x = from, steps = 0; x < to; steps++) {
    // At a jump in the drift or the volatility no step is small enough, so the shortest is taken regardless.
    const shortest = 64 * Number.EPSILON * Math.abs(x) + 1e-30 * longest;
    const end = Math.min(to, x + Math.max(h, shortest));
    const step = riccatiStep(equation, x, top(panel.slope), end, tolerance);
    if (steps > MOST_STEPS) {
      throw new ConvergenceError(
        "The drift or the volatility varies too roughly or too steeply to solve for; smooth it, or narrow the domain.",
      );
    }
    const isTaken = step.error <= 1 || (h <= shortest && step.error < Infinity);
    h = Math.min(longest, (end - x) * clamp(0.8 / Math.sqrt(Math.sqrt(step.error)), 0.1, 4));
    if (!isTaken) continue;
    x = end;
    panel.x.push(x);
    panel.slope.push(step.slope);
    panel.log.push(top(panel.log) + step.rise);
  }
  return panel;
}

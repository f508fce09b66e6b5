// The nodes at which a rule is searched for. They only find the regions; the edges are then moved off the grid.
import type { Fundamentals } from "@penstock/diffusion-fundamentals";
import { countBelow } from "../count-below.js";
import { mayDischarge, type Tank } from "./tank.js";

/** Tuned: twenty cells to a standard deviation, and tails that can reach two thousand. */
const CELLS = 160;
const TAIL_NODES = 36;
const TAIL_GROWTH = 1.3;
/** Shares of the cells beside a kink at which nodes are added, since narrow waits and regions form there. */
const BESIDE_KINK = [1 / 8, 1 / 64];

/** The middle of the process's range, on a logarithmic scale if its domain is bounded on one side. */
export function alongRange({ domain, range }: Fundamentals, share: number): number {
  const ends = domain.filter(Number.isFinite);
  const ratio = ends.length === 1 ? (range[1] - ends[0]) / (range[0] - ends[0]) : 0;
  if (!(ratio > 0 && ratio < Infinity)) return range[0] + share * (range[1] - range[0]);
  return ends[0] + (range[0] - ends[0]) * ratio ** share;
}

/** Even nodes over the process's range, and tails of growing cells that go on while they matter, and past every kink. */
export function baseNodes(
  fundamentals: Fundamentals,
  kinks: readonly number[],
  matters: (x: number) => boolean,
): number[] {
  const { domain } = fundamentals;
  const tail = (from: number, inner: number, end: number, outerKink = inner): number[] => {
    const nodes: number[] = [];
    const outward = Math.sign(from - inner);
    for (let x = from, step = from - inner; ; nodes.push(x)) {
      const isPast = (x - outerKink) * outward > 2 * Math.abs(step);
      if (isPast && (nodes.length >= TAIL_NODES || !matters(x))) return nodes;
      step = outward * Math.min(Math.abs(step) * TAIL_GROWTH, Math.abs(end - x) / 3);
      if (Number.isFinite(end) && Math.abs(step) <= 1e-7 * Math.abs(x)) return nodes;
      x += step;
    }
  };
  const middle = Array.from({ length: CELLS + 1 }, (_, k) => alongRange(fundamentals, k / CELLS)).filter(
    (x) => x > domain[0] && x < domain[1],
  );
  const last = middle.length - 1;
  const below = tail(middle[0], middle[1], domain[0], kinks.at(0));
  const above = tail(middle[last], middle[last - 1], domain[1], kinks.at(-1));
  return withLandmarks([...below.reverse(), ...middle, ...above], kinks);
}

/** The nodes with the rising `landmarks` among them, in place of any that crowd them, and finer cells beside each. */
export function withLandmarks(
  nodes: readonly number[],
  landmarks: readonly number[],
  kept: readonly number[] = [],
): number[] {
  if (landmarks.length === 0) return [...nodes];
  const crowding = new Set<number>();
  for (const x of landmarks) {
    const k = countBelow(nodes, x);
    if (k === 0 || k === nodes.length) continue;
    for (const node of [nodes[k - 1], nodes[k]]) {
      if (Math.abs(node - x) < (nodes[k] - nodes[k - 1]) / 10 && !kept.includes(node)) crowding.add(node);
    }
  }
  const merged = union(
    nodes.filter((x) => !crowding.has(x)),
    landmarks,
  );
  const beside = landmarks.flatMap((x) => {
    const k = countBelow(merged, x);
    return [merged[k - 1] ?? x, merged[k + 1] ?? x].flatMap((node) =>
      BESIDE_KINK.map((share) => x + share * (node - x)),
    );
  });
  return union(merged, beside);
}

/** Both lists in rising order, without the numbers that only rounding tells apart. */
export function union(first: readonly number[], second: readonly number[]): number[] {
  const sorted = Float64Array.from([...first, ...second]).sort();
  return Array.from(sorted).filter((x, k) => k === 0 || x - sorted[k - 1] > 1e-13 * Math.abs(x));
}

/** The last points at which a slice may still be discharged, such as where the price turns negative. */
export function dischargeLimits(tank: Tank, nodes: readonly number[]): number[] {
  const { chargeCost, dischargeIncome } = tank.payoffs;
  const limits = new Set<number>();
  for (const slice of tank.slices) {
    const allowed = (x: number): boolean => mayDischarge(dischargeIncome(x, slice), chargeCost(x, slice));
    const flags = nodes.map(allowed);
    for (let k = 1; k < nodes.length; k++) {
      if (flags[k] === flags[k - 1]) continue;
      const [from, to] = flags[k] ? [nodes[k], nodes[k - 1]] : [nodes[k - 1], nodes[k]];
      const share = lastShare((along) => allowed(from + along * (to - from)));
      if (share > 1e-9) limits.add(from + share * (to - from));
    }
  }
  return union([...limits], []);
}

function lastShare(holds: (share: number) => boolean): number {
  let share = 0;
  for (let step = 0.5; step > 1e-13; step /= 2) if (holds(share + step)) share += step;
  return share;
}

import type { Box, Range } from "../maps/machine-map.js";
import { type Machine, RATIO_SLACK } from "../plant/machine.js";

/** Each plane is moved by this share of the power, to cover rounding here and in the sums that follow. */
const ROUNDING = 1e-9;
/** An edge of the envelope is found to within 2 to the minus this of a box's flows. */
const HALVINGS = 5;

/** Signed power in MW, as a plane over flow (a magnitude, in kg/s) and pressure ratio. */
export type PowerPlane = (flowKgS: number, ratio: number) => number;

/**
 * A plane that lies above (`lean` +1) or below (−1) a machine's power wherever in the box it can run, or null if it can
 * run nowhere there.
 */
export function powerPlane(machine: Machine, box: Box, lean: 1 | -1): PowerPlane | null {
  const enclosure = machine.map.enclose(withSlack(box));
  if (!enclosure) return null;
  // With q = q₀ + Δq, and w within `error` of its plane, q·w is a plane but for Δq·(perFlow·Δq + perRatio·ΔΠ).
  const { middle, perFlow, perRatio, error } = enclosure;
  const flow = (box.flowKgS.low + box.flowKgS.high) / 2;
  const ratio = (box.ratio.low + box.ratio.high) / 2;
  const reach = box.flowKgS.high - flow;
  const toward = lean * machine.sign;
  const bend = reach * (Math.max(0, toward * perFlow) * reach + Math.abs(perRatio) * (box.ratio.high - ratio));
  const level = flow * middle + toward * (bend + box.flowKgS.high * (error + ROUNDING * Math.abs(middle)));
  return (q, r) =>
    (machine.sign * (level + (middle + flow * perFlow) * (q - flow) + flow * perRatio * (r - ratio))) / 1e6;
}

/** The box's flows, less those at one end that are provably outside the envelope at all of its pressure ratios. */
export function trimFlows(machine: Machine, { flowKgS, ratio }: Box, end: keyof Range): Range {
  let outside = flowKgS[end];
  let unproven = flowKgS[end === "low" ? "high" : "low"];
  for (let i = 0; i < HALVINGS; i++) {
    const tried = (outside + unproven) / 2;
    const slice = { low: Math.min(outside, tried), high: Math.max(outside, tried) };
    if (machine.map.enclose(withSlack({ flowKgS: slice, ratio }))) unproven = tried;
    else outside = tried;
  }
  return { ...flowKgS, [end]: outside };
}

function withSlack({ flowKgS, ratio }: Box): Box {
  return { flowKgS, ratio: { low: ratio.low - RATIO_SLACK, high: ratio.high + RATIO_SLACK } };
}

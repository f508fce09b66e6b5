import { checkpoint, controlForPart, InputError, type RunControl } from "@penstock/numerics";
import { randomLcg } from "d3-random";
import type { Side } from "../machine-map.js";
import type { MachineNetworks } from "../network/format.js";
import { evaluate } from "../network/network.js";
import { networkMap } from "../network/network-map.js";
import { spread } from "../range.js";
import { edgeFlows, edgeRatio, type Outline } from "../table/outline.js";
import type { Point } from "../table/points.js";
import { hullCorners } from "../table/trace-outline.js";
import { doubts } from "./doubts.js";
import { fitEdge } from "./fit-edge.js";
import { type HeldOutErrors, summarise } from "./fit-error.js";
import { fitNetwork, type NetworkPlan } from "./fit-network.js";
import { trimSteepEnds } from "./steep-edges.js";

const PLAN: NetworkPlan = { inputs: 2, neurons: 25, steps: 80 };
const HELD_OUT_SHARE = 0.2;
/** Any further points are held out: this is twenty for each weight. */
const MOST_TRAINING_POINTS = 2000;
const REPORTED_FLOWS = 129;

/** A train's trained networks, with the evidence for them. */
export interface NetworkFit {
  readonly networks: MachineNetworks;
  readonly heldOut: HeldOutErrors;
  /** Every distinct operating point, by rising flow. */
  readonly points: {
    readonly flowKgS: Float64Array;
    readonly ratio: Float64Array;
    readonly specificEnergyJPerKg: Float64Array;
    readonly fittedJPerKg: Float64Array;
    /** 1 if training did not see the point, and otherwise 0. */
    readonly heldOut: Float64Array;
  };
  /** The machine's limits of pressure ratio and those of the networks, at evenly spaced flows. */
  readonly envelope: {
    readonly flowKgS: Float64Array;
    readonly minRatio: Float64Array;
    readonly maxRatio: Float64Array;
    readonly fittedMinRatio: Float64Array;
    readonly fittedMaxRatio: Float64Array;
  };
  readonly warnings: string[];
}

/** Trains the five networks on distinct points, which are by rising flow and then ratio. */
export function fitMachine(
  { points, outline: whole }: { points: readonly Point[]; outline: Outline },
  { side, seed }: { side?: Side; seed: number },
  control: RunControl,
): NetworkFit {
  const random = randomLcg(seed);
  const held = holdOut(points, random);
  const samples = points
    .filter((point) => !held.has(point))
    .map((point) => ({ ...point, value: point.energy, scale: point.energy }));
  const specificEnergy = fitNetwork(samples, PLAN, random, controlForPart(control, 0, 0.8));
  const outline = trimSteepEnds(whole);
  const upper = fitEdge(outline.upper, 1, random, controlForPart(control, 0.8, 0.9));
  const lower = fitEdge(outline.lower, -1, random, controlForPart(control, 0.9, 1));
  const flows = edgeFlows(outline.lower);
  const networks: MachineNetworks = {
    formatVersion: 1,
    ...(side && { side }),
    minKgS: flows.low,
    maxKgS: flows.high,
    specificEnergy,
    surge: upper.lowFlows,
    maxSpeed: upper.highFlows,
    choke: lower.highFlows,
    minSpeed: lower.lowFlows,
  };
  const fitted = ({ flow, ratio }: Point): number => evaluate(specificEnergy, flow, ratio);
  const heldOut = {
    specificEnergy: summarise([...held].map((point) => fitted(point) / point.energy - 1)),
    maxRatio: upper.heldOut,
    minRatio: lower.heldOut,
  };
  const { ratioRange } = networkMap(networks);
  const flowKgS = Float64Array.from(spread(flows, REPORTED_FLOWS));
  checkpoint(control, 1);
  return {
    networks,
    heldOut,
    points: {
      flowKgS: Float64Array.from(points, ({ flow }) => flow),
      ratio: Float64Array.from(points, ({ ratio }) => ratio),
      specificEnergyJPerKg: Float64Array.from(points, ({ energy }) => energy),
      fittedJPerKg: Float64Array.from(points, fitted),
      heldOut: Float64Array.from(points, (point) => Number(held.has(point))),
    },
    envelope: {
      flowKgS,
      minRatio: flowKgS.map((flow) => edgeRatio(outline.lower, flow)),
      maxRatio: flowKgS.map((flow) => edgeRatio(outline.upper, flow)),
      fittedMinRatio: flowKgS.map((flow) => ratioRange(flow).low),
      fittedMaxRatio: flowKgS.map((flow) => ratioRange(flow).high),
    },
    warnings: doubts(heldOut, points),
  };
}

/** A random share of the points. The hull's corners are never among them, or the network would extrapolate there. */
function holdOut(points: readonly Point[], random: () => number): Set<Point> {
  const corners = new Set(hullCorners(points).map(({ flow, ratio }) => `${flow} ${ratio}`));
  const inner = points.filter(({ flow, ratio }) => !corners.has(`${flow} ${ratio}`));
  if (inner.length === 0) {
    throw new InputError("Every point of the table is a corner of its outline. Add points inside it to train on.");
  }
  const count = Math.max(Math.ceil(HELD_OUT_SHARE * points.length), points.length - MOST_TRAINING_POINTS);
  const drawn = inner.map((point) => ({ point, lot: random() })).sort((a, b) => a.lot - b.lot);
  return new Set(drawn.slice(0, count).map(({ point }) => point));
}

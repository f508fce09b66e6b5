import { findRoot } from "@penstock/numerics";
import type { Range } from "../maps/machine-map.js";
import { type Machine, RATIO_SLACK } from "../plant/machine.js";

/**
 * The flows open to a machine near one operating point, as the pressure varies. The envelope is sampled at three flows
 * and taken to be straight between them. One instance is aimed at point after point, so that nothing is allocated.
 */
export class FlowRoom {
  /** The least and greatest flow at the last pressure given to `at`, in kg/s. */
  least = 0;
  most = 0;
  private readonly flows = new Float64Array(3);
  private readonly ratios: Range[] = [];

  constructor(private machine: Machine) {}

  /** Looks at the flows within `reachKgS` of `flowKgS`. */
  aim(machine: Machine, flowKgS: number, reachKgS: number): void {
    const { flows } = this;
    this.machine = machine;
    flows[0] = Math.max(machine.minKgS, flowKgS - reachKgS);
    flows[1] = flowKgS;
    flows[2] = Math.min(machine.maxKgS, flowKgS + reachKgS);
    for (let i = 0; i < 3; i++) this.ratios[i] = machine.map.ratioRange(flows[i]);
  }

  /** Sets `least` and `most` for a pressure, unless no flow is open there. */
  at(bar: number): boolean {
    const { flows, ratios } = this;
    const ratio = this.machine.ratioAt(bar);
    const below = margin(ratios[0], ratio);
    const here = margin(ratios[1], ratio);
    const above = margin(ratios[2], ratio);
    if (below < 0 && here < 0 && above < 0) return false;
    if (here >= 0 || below < 0) {
      this.least =
        here < 0
          ? crossing(flows[1], here, flows[2], above)
          : below < 0
            ? crossing(flows[1], here, flows[0], below)
            : flows[0];
      this.most = above < 0 ? crossing(flows[1], here, flows[2], above) : flows[2];
    } else {
      this.least = flows[0];
      this.most = crossing(flows[1], here, flows[0], below);
    }
    return true;
  }

  /** Moves a flow that `at` allowed back inside the true envelope, if its curve has left the flow outside. */
  settle(flowKgS: number, bar: number): number {
    const { machine } = this;
    if (machine.canRun(flowKgS, bar)) return flowKgS;
    const ratio = machine.ratioAt(bar);
    const inside = this.flows[[1, 0, 2].find((i) => margin(this.ratios[i], ratio) >= 0) ?? 1];
    const marginAt = (flow: number): number => margin(machine.map.ratioRange(flow), ratio);
    return findRoot(marginAt, Math.min(inside, flowKgS), Math.max(inside, flowKgS));
  }
}

/** How far inside a range a ratio lies, with a little allowed for rounding. */
function margin({ low, high }: Range, ratio: number): number {
  return Math.min(ratio - low, high - ratio) + RATIO_SLACK / 100;
}

/** Where the line through two points crosses zero. */
function crossing(x0: number, y0: number, x1: number, y1: number): number {
  return x0 + ((x1 - x0) * y0) / (y0 - y1);
}

// Stages in series, with the pressures between them set for the least work (compressor) or the most (turbine).
// A stage's work depends only on the pressures at its two ends, so a run of stages is cut in the middle, the pressure
// there is found by Brent's method, and each half is solved likewise. Limits enter as an exact penalty.
import { findMinimum } from "@penstock/numerics";
import { HEAT_CAPACITY } from "../air.js";
import type { Range } from "../machine-map.js";
import { overlap } from "../range.js";
import type { TrainDesign } from "./schema.js";
import { createStage, type Stage } from "./stage.js";

/** The price of breaking a limit by 1, in units of cp·T. It is far above what any limit is worth. */
const PENALTY = 100;
/** No stage that the schema allows can pass this many times its design flow, or so small a share of it. */
const BEYOND_ANY_FLOW = 1e6;
const NOWHERE: Range = { low: Infinity, high: -Infinity };

/** A train of stages. */
export class Train {
  private readonly stages: Stage[];
  private readonly penalty: number;
  /** Makes work a cost: +1 for a compressor. */
  private readonly sign: number;

  constructor(private readonly design: TrainDesign) {
    let designLower = 1;
    this.stages = design.stages.map((stage) => {
      const built = createStage(design.side, stage, designLower);
      designLower *= stage.designRatio;
      return built;
    });
    this.penalty = PENALTY * HEAT_CAPACITY * Math.max(...design.stages.map(({ inletK }) => inletK));
    this.sign = design.side === "compressor" ? 1 : -1;
  }

  /** The flows at which some split keeps every stage within its limits, in kg/s. The design flow is always one. */
  flowRange(): Range {
    const edge = (beyond: number): number => {
      let [inside, outside] = [this.design.designKgS, this.design.designKgS * beyond];
      while (Math.abs(outside / inside - 1) > 1e-9) {
        const between = Math.sqrt(inside * outside);
        const { low, high } = this.ratioRange(between);
        if (low <= high) inside = between;
        else outside = between;
      }
      return inside;
    };
    return { low: edge(1 / BEYOND_ANY_FLOW), high: edge(BEYOND_ANY_FLOW) };
  }

  /** The overall pressure ratios at which some split keeps every stage within its limits. It may be empty. */
  ratioRange(flowKgS: number): Range {
    return this.reach(flowKgS / this.design.designKgS)[this.stages.length];
  }

  /** The work of the best split at a point within `ratioRange`, in J/kg. */
  specificEnergy(flowKgS: number, ratio: number): number {
    const flow = flowKgS / this.design.designKgS;
    const reach = this.reach(flow);
    const leastCost = (from: number, to: number, lower: number, upper: number): number => {
      if (to - from === 1) {
        const { work, excess } = this.stages[from].run(flow, lower, upper);
        return this.sign * work + this.penalty * excess;
      }
      const cut = (from + to) >> 1;
      const costAt = (between: number): number =>
        leastCost(from, cut, lower, between) + leastCost(cut, to, between, upper);
      const { low, high } = reach[cut];
      // A pressure outside the two ends would run a stage backward, where its cost gives the search no direction.
      const ordered = overlap(reach[cut], { low: lower, high: upper });
      if (ordered.low > ordered.high) return costAt(upper < low ? low : high);
      return findMinimum(costAt, ordered.low, ordered.high).value;
    };
    return this.sign * leastCost(0, this.stages.length, 1, ratio);
  }

  /** The pressures that can be reached after 0, 1, 2… stages, counted from the ambient end. */
  private reach(flow: number): Range[] {
    const reach: Range[] = [{ low: 1, high: 1 }];
    for (const [i, stage] of this.stages.entries()) {
      const { low, high } = overlap(reach[i], stage.lowerRange(flow));
      // A higher inlet pressure brings a compressor nearer to surge, so the extremes need not lie at the ends.
      const extreme = (cost: (range: Range) => number): number =>
        findMinimum((lower) => cost(stage.upperRange(flow, lower)), low, high).value;
      reach.push(low > high ? NOWHERE : { low: extreme((r) => r.low), high: -extreme((r) => -r.high) });
    }
    return reach;
  }
}

import { checkpoint, type RunControl } from "@penstock/numerics";
import { spread } from "../range.js";
import type { Outline } from "../table/outline.js";
import type { Point } from "../table/points.js";
import type { TrainDesign } from "./schema.js";
import { Train } from "./train.js";

const SAMPLES = { flows: 33, ratios: 15, outline: 2049 };

/** A train's optimised operating points across its whole envelope, and the outline of that envelope. */
export function sampleTrain(design: TrainDesign, control: RunControl): { points: Point[]; outline: Outline } {
  const train = new Train(design);
  const flows = train.flowRange();
  const points = spread(flows, SAMPLES.flows).flatMap((flow, i) => {
    checkpoint(control, i / SAMPLES.flows);
    const ratios = train.ratioRange(flow);
    const isTip = ratios.high - ratios.low < 1e-3 * ratios.high;
    return spread(ratios, isTip ? 1 : SAMPLES.ratios).map((ratio) => ({
      flow,
      ratio,
      energy: train.specificEnergy(flow, ratio),
    }));
  });
  const limits = spread(flows, SAMPLES.outline).map((flow) => ({ flow, ...train.ratioRange(flow) }));
  const outline = {
    lower: limits.map(({ flow, low }) => ({ flow, ratio: low })),
    upper: limits.map(({ flow, high }) => ({ flow, ratio: high })),
  };
  return { points, outline };
}

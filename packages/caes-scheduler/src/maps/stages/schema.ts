import * as z from "zod";
import type { Side } from "../machine-map.js";

const MOST_STAGES = 8;

const stageSchema = z
  .strictObject({
    designRatio: z.number().min(1.05).max(30).describe("The stage's own pressure ratio at its design point"),
    inletK: z.number().positive().max(5000).describe("Air temperature entering the stage, in K"),
    peakEfficiency: z.number().positive().max(1).describe("Efficiency at the design point, 0 to 1"),
    flowPenalty: z.number().min(0).default(0.25).describe("Efficiency lost per (flow coefficient − 1)²"),
    speedPenalty: z.number().min(0).default(1).describe("Efficiency lost per (speed − 1)²"),
    surge: z.number().min(0.01).lt(1).default(0.3).describe("Least flow coefficient, as a share of the design's"),
    choke: z.number().gt(1).max(3).default(1.55).describe("Greatest flow coefficient, as a share of the design's"),
    minSpeed: z.number().min(0.1).lt(1).default(0.9).describe("Least speed, as a share of the design's"),
    maxSpeed: z.number().gt(1).max(1.5).default(1.06).describe("Greatest speed, as a share of the design's"),
  })
  .superRefine(({ peakEfficiency, flowPenalty, speedPenalty, surge, choke, minSpeed, maxSpeed }, context) => {
    const loss =
      flowPenalty * Math.max(1 - surge, choke - 1) ** 2 + speedPenalty * Math.max(1 - minSpeed, maxSpeed - 1) ** 2;
    if (peakEfficiency - loss >= 0.05) return;
    const message = `must be at least 0.05 more than the penalties take at the stage's limits (${loss.toPrecision(3)})`;
    context.addIssue({ code: "custom", path: ["peakEfficiency"], message });
  });

/** One stage as a caller gives it. */
export type StageOptions = z.input<typeof stageSchema>;

/** One stage with its defaults filled in. */
export type StageDesign = z.output<typeof stageSchema>;

/** The keys that describe a train. */
export const trainKeys = {
  side: z.enum(["compressor", "turbine"]).describe("Which train this is"),
  designKgS: z.number().min(1e-3).max(1e5).default(6).describe("Flow at the design point, in kg/s"),
  stages: z
    .array(stageSchema)
    .min(1)
    .max(MOST_STAGES)
    .optional()
    .describe("From the ambient end to the cavern end; by default those of the example plant"),
};

/** A train with its defaults filled in. */
export interface TrainDesign {
  readonly side: Side;
  readonly designKgS: number;
  /** From the ambient end to the cavern end. */
  readonly stages: readonly StageDesign[];
}

/** Penstock's own, sized like the example plant's formula maps: the paper publishes no machine data. */
const EXAMPLE_STAGES: Record<Side, StageOptions[]> = {
  compressor: [
    { designRatio: 4.2, inletK: 295, peakEfficiency: 0.86, surge: 0.3, choke: 1.4, minSpeed: 0.9, maxSpeed: 1.04 },
    { designRatio: 3.8, inletK: 303, peakEfficiency: 0.85, surge: 0.32, choke: 1.4, minSpeed: 0.9, maxSpeed: 1.04 },
    { designRatio: 3.45, inletK: 303, peakEfficiency: 0.83, surge: 0.34, choke: 1.45, minSpeed: 0.9, maxSpeed: 1.04 },
  ],
  turbine: [
    { designRatio: 7.9, inletK: 450, peakEfficiency: 0.89, surge: 0.35, choke: 1.3, minSpeed: 0.95, maxSpeed: 1.025 },
    { designRatio: 7, inletK: 450, peakEfficiency: 0.87, surge: 0.32, choke: 1.55, minSpeed: 0.95, maxSpeed: 1.025 },
  ],
};

/** The stages of one of the example plant's trains. */
export function exampleStages(side: Side): StageDesign[] {
  return EXAMPLE_STAGES[side].map((stage) => stageSchema.parse(stage));
}

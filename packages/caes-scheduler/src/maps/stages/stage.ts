// One variable-speed stage between a lower and an upper pressure, both as multiples of ambient. Its speed n, its flow
// coefficient φ and its isentropic head h are shares of their design values, and
//
//   η = peakEfficiency − flowPenalty·(φ − 1)² − speedPenalty·(n − 1)²,   surge ≤ φ ≤ choke,   minSpeed ≤ n ≤ maxSpeed
//   compressor: φ = (share of the design's inlet volume flow)/n,   h = n²·(1 + HEAD_SLOPE·(1 − φ))
//   turbine:    φ = (share of the flow that Stodola's ellipse gives the design's nozzles),   h = n²
import { clamp } from "@penstock/numerics";
import { HEAT_CAPACITY, ISENTROPIC_EXPONENT } from "../air.js";
import type { Range, Side } from "../machine-map.js";
import type { StageDesign } from "./schema.js";

/** How steeply a compressor's head falls as its flow rises at one speed. */
const HEAD_SLOPE = 0.1;

/** Every `flow` here is a share of the train's design flow. */
export interface Stage {
  /** The lower pressures at which the stage can pass the flow. */
  lowerRange(flow: number): Range;
  /** The upper pressures that its limits allow from one of those. */
  upperRange(flow: number, lower: number): Range;
  /** The work used or made in J/kg, and the sum of the amounts by which the point breaks the stage's limits. */
  run(flow: number, lower: number, upper: number): { work: number; excess: number };
}

/** @param designLower The stage's lower pressure at the design point. */
export function createStage(side: Side, design: StageDesign, designLower: number): Stage {
  return (side === "compressor" ? compressorStage : turbineStage)(design, designLower);
}

function compressorStage(design: StageDesign, designLower: number): Stage {
  const { surge, choke, minSpeed, maxSpeed } = design;
  const designRise = design.designRatio ** ISENTROPIC_EXPONENT - 1;
  return {
    lowerRange: (flow) => ({
      low: (flow * designLower) / (choke * maxSpeed),
      high: (flow * designLower) / (surge * minSpeed),
    }),
    upperRange(flow, lower) {
      const volume = (flow * designLower) / lower;
      const upperAt = (speed: number): number =>
        lower *
        (1 + designRise * speed * ((1 + HEAD_SLOPE) * speed - HEAD_SLOPE * volume)) ** (1 / ISENTROPIC_EXPONENT);
      return { low: upperAt(Math.max(minSpeed, volume / choke)), high: upperAt(Math.min(maxSpeed, volume / surge)) };
    },
    run(flow, lower, upper) {
      const volume = (flow * designLower) / lower;
      const rise = Math.max((upper / lower) ** ISENTROPIC_EXPONENT - 1, 0);
      const droop = HEAD_SLOPE * volume;
      const speed = (droop + Math.sqrt(droop ** 2 + (4 * (1 + HEAD_SLOPE) * rise) / designRise)) / (2 + 2 * HEAD_SLOPE);
      const { efficiency, excess } = rate(design, volume / speed, speed);
      return { work: (HEAT_CAPACITY * design.inletK * rise) / efficiency, excess };
    },
  };
}

function turbineStage(design: StageDesign, designLower: number): Stage {
  const { surge, choke, minSpeed, maxSpeed } = design;
  const designDrop = 1 - design.designRatio ** -ISENTROPIC_EXPONENT;
  const ellipse = designLower * Math.sqrt(design.designRatio ** 2 - 1);
  const ratioAt = (speed: number): number => Math.max(1 - designDrop * speed ** 2, 0.01) ** (-1 / ISENTROPIC_EXPONENT);
  const [least, most] = [ratioAt(minSpeed), ratioAt(maxSpeed)];
  return {
    lowerRange: (flow) => ({
      low: (flow * ellipse) / (choke * Math.sqrt(most ** 2 - 1)),
      high: (flow * ellipse) / (surge * Math.sqrt(least ** 2 - 1)),
    }),
    upperRange: (flow, lower) => ({
      low: Math.max(lower * least, Math.hypot(lower, (flow * ellipse) / choke)),
      high: Math.min(lower * most, Math.hypot(lower, (flow * ellipse) / surge)),
    }),
    run(flow, lower, upper) {
      const drop = Math.max(1 - (lower / upper) ** ISENTROPIC_EXPONENT, 0);
      const opening = (flow * ellipse) / Math.sqrt(Math.max(upper ** 2 - lower ** 2, Number.EPSILON));
      const { efficiency, excess } = rate(design, opening, Math.sqrt(drop / designDrop));
      return { work: HEAT_CAPACITY * design.inletK * drop * efficiency, excess };
    },
  };
}

/** Beyond a limit the efficiency stays at its value there, so that a search may pass through. */
function rate(design: StageDesign, coefficient: number, speed: number): { efficiency: number; excess: number } {
  const allowedCoefficient = clamp(coefficient, design.surge, design.choke);
  const allowedSpeed = clamp(speed, design.minSpeed, design.maxSpeed);
  const loss = design.flowPenalty * (allowedCoefficient - 1) ** 2 + design.speedPenalty * (allowedSpeed - 1) ** 2;
  return {
    efficiency: design.peakEfficiency - loss,
    excess: Math.abs(coefficient - allowedCoefficient) + Math.abs(speed - allowedSpeed),
  };
}

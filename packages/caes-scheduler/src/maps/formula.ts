// A train of n equal stages, with the air brought back to its inlet temperature before each, and an efficiency that
// falls quadratically away from the design point:
//
//   η = peakEfficiency − flowPenalty·(q/designKgS − 1)² − ratioPenalty·(Π/designRatio − 1)²
//   compressor: w = n·cp·T·(Π^(k/n) − 1)/η        turbine: w = n·cp·T·(1 − Π^(−k/n))·η
import { InputError } from "@penstock/numerics";
import * as z from "zod";
import { HEAT_CAPACITY, ISENTROPIC_EXPONENT } from "./air.js";
import type { Box, Enclosure, MachineMap, Range, Side } from "./machine-map.js";
import { middle, radius } from "./range.js";

/** Below this the formula no longer describes a machine, and a compressor's w heads for a pole. */
const LEAST_EFFICIENCY = 0.01;

const EXAMPLE = {
  compressor: { stages: 3, inletK: 300, peakEfficiency: 0.85 },
  turbine: { stages: 2, inletK: 450, peakEfficiency: 0.88 },
};

/** The keys of a `formula` map, with the example plant's values for that train as defaults. */
export function formulaMapSchema(side: Side) {
  const { stages, inletK, peakEfficiency } = EXAMPLE[side];
  return z.strictObject({
    kind: z.literal("formula").default("formula").describe("Equal stages with a quadratic efficiency"),
    stages: z.int().min(1).max(100).default(stages).describe("Number of stages"),
    inletK: z.number().positive().max(5000).default(inletK).describe("Air temperature entering each stage, in K"),
    peakEfficiency: z
      .number()
      .positive()
      .max(1)
      .default(peakEfficiency)
      .describe("Efficiency at the design point, 0 to 1"),
    designKgS: z.number().positive().default(6).describe("Flow at the design point, in kg/s"),
    designRatio: z.number().positive().default(55).describe("Pressure ratio at the design point"),
    flowPenalty: z.number().min(0).default(0.25).describe("Efficiency lost per (flow / designKgS − 1)²"),
    ratioPenalty: z.number().min(0).default(0.3).describe("Efficiency lost per (ratio / designRatio − 1)²"),
  });
}

type Formula = z.output<ReturnType<typeof formulaMapSchema>>;

/**
 * The formula's map. Its envelope is the whole of `duty`.
 *
 * @throws InputError if the efficiency all but vanishes somewhere in `duty`.
 */
export function formulaMap(formula: Formula, side: Side, duty: Box): MachineMap {
  const { stages, inletK, peakEfficiency, designKgS, designRatio, flowPenalty, ratioPenalty } = formula;
  const compresses = side === "compressor";
  const exponent = ((compresses ? 1 : -1) * ISENTROPIC_EXPONENT) / stages;
  const heat = (compresses ? 1 : -1) * stages * HEAT_CAPACITY * inletK;

  const efficiency = (flow: number, ratio: number): number =>
    peakEfficiency - flowPenalty * (flow / designKgS - 1) ** 2 - ratioPenalty * (ratio / designRatio - 1) ** 2;
  const worstPoint = (box: Box): [number, number] => [
    farthest(box.flowKgS, designKgS),
    farthest(box.ratio, designRatio),
  ];

  const [worstFlow, worstRatio] = worstPoint(duty);
  if (!(efficiency(worstFlow, worstRatio) >= LEAST_EFFICIENCY)) {
    throw new InputError(
      `${side}.map gives an efficiency of ${efficiency(worstFlow, worstRatio).toPrecision(3)} at ${worstFlow} kg/s ` +
        `and a pressure ratio of ${Number(worstRatio.toPrecision(6))}; it must stay above ${LEAST_EFFICIENCY}. ` +
        `Move its designKgS (${designKgS}) and designRatio (${designRatio}) to where the machine works, or lower its penalties.`,
    );
  }

  // Solvers try many flows at one pressure, and the power is most of the cost.
  let lastRatio = Number.NaN;
  let lastIdeal = 0;
  const ideal = (ratio: number): number => {
    if (ratio !== lastRatio) {
      lastRatio = ratio;
      lastIdeal = heat * (Math.exp(exponent * Math.log(ratio)) - 1);
    }
    return lastIdeal;
  };
  const specificEnergy = (flow: number, ratio: number): number =>
    compresses ? ideal(ratio) / efficiency(flow, ratio) : ideal(ratio) * efficiency(flow, ratio);

  // The mean value theorem, with each factor of the gradient bounded by its values at the ends of the box.
  const enclose = (box: Box): Enclosure => {
    const { flowKgS: flow, ratio } = box;
    const best = efficiency(nearest(flow, designKgS), nearest(ratio, designRatio));
    const eta = between(efficiency(...worstPoint(box)), best);
    const factor = compresses ? image(eta, (e) => 1 / e) : eta;
    const work = image(ratio, ideal);
    const workPerRatio = between(
      (exponent * (work.low + heat)) / ratio.low,
      (exponent * (work.high + heat)) / ratio.high,
    );
    const perEta = compresses
      ? times(
          work,
          image(eta, (e) => -1 / (e * e)),
        )
      : work;
    const perFlow = times(
      perEta,
      image(flow, (q) => (-2 * flowPenalty * (q / designKgS - 1)) / designKgS),
    );
    const viaEta = times(
      perEta,
      image(ratio, (r) => (-2 * ratioPenalty * (r / designRatio - 1)) / designRatio),
    );
    const viaWork = times(workPerRatio, factor);
    return {
      middle: specificEnergy(middle(flow), middle(ratio)),
      perFlow: middle(perFlow),
      perRatio: middle(viaEta) + middle(viaWork),
      error: radius(perFlow) * radius(flow) + (radius(viaEta) + radius(viaWork)) * radius(ratio),
    };
  };

  return { flowKgS: duty.flowKgS, ratioRange: () => duty.ratio, specificEnergy, enclose };
}

const nearest = ({ low, high }: Range, x: number): number => Math.min(Math.max(x, low), high);
const farthest = ({ low, high }: Range, x: number): number => (x - low > high - x ? low : high);
const between = (a: number, b: number): Range => ({ low: Math.min(a, b), high: Math.max(a, b) });
const image = ({ low, high }: Range, monotone: (x: number) => number): Range => between(monotone(low), monotone(high));

function times(a: Range, b: Range): Range {
  return {
    low: Math.min(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high),
    high: Math.max(a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high),
  };
}

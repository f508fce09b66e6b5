import { checkSeries, InputError, type PriceSeries, type RunControl } from "@penstock/numerics";
import type { KernelName } from "../kernel/kernel.js";
import { hasSimd } from "../kernel/simd.js";
import { canMove } from "../plant/can-move.js";
import type { Machine } from "../plant/machine.js";
import { createPlant, type PlantModel } from "../plant/plant.js";
import type { PlantOptions } from "../plant/schema.js";

const MOST_STEPS = 5_000_000;
const STEP_HOURS = { least: 1e-6, most: 1e6 };

/** Progress and cancellation, and the choice of kernel. */
export interface LatticeControl extends RunControl {
  /** By default `"simd"`, or `"scalar"` where WebAssembly SIMD cannot run. Both give the same result. */
  readonly kernel?: KernelName;
}

/** The steps of one length. */
export interface StepLength {
  readonly hours: number;
  readonly count: number;
}

/** A plant and its prices, both checked. */
export interface Problem {
  readonly plant: PlantModel;
  /** The compressor, then the turbine. */
  readonly machines: readonly [Machine, Machine];
  readonly hours: Float64Array;
  readonly price: Float64Array;
  /** Only those in which a machine can run, so that the others shape no lattice. The most time comes first. */
  readonly lengths: readonly StepLength[];
  readonly kernel: KernelName;
}

/** @throws InputError if the plant, the prices or the choice of kernel is wrong. */
export function createProblem(options: PlantOptions, prices: PriceSeries, control: LatticeControl): Problem {
  const plant = createPlant(options);
  const steps = checkSeries({ hours: prices?.hours, price: prices?.price });
  if (steps > MOST_STEPS) {
    throw new InputError(`There are ${steps} steps, but at most ${MOST_STEPS} can be scheduled. Use a shorter period.`);
  }
  const hours = Float64Array.from(prices.hours);
  const price = Float64Array.from(prices.price);
  const counts = new Map<number, number>();
  for (let t = 0; t < steps; t++) {
    if (hours[t] < STEP_HOURS.least || hours[t] > STEP_HOURS.most) {
      throw new InputError(
        `hours[${t}] must be between ${STEP_HOURS.least} and ${STEP_HOURS.most}, but is ${hours[t]}.`,
      );
    }
    counts.set(hours[t], (counts.get(hours[t]) ?? 0) + 1);
  }
  const machines = [plant.compressor, plant.turbine] as const;
  const lengths = Array.from(counts, ([length, count]) => ({ hours: length, count }))
    .filter((length) => machines.some((machine) => canMove(plant, machine, length.hours)))
    .sort((a, b) => b.hours * b.count - a.hours * a.count);
  return { plant, machines, hours, price, lengths, kernel: chooseKernel(control) };
}

/** What 1 MW from the machine earns over step `t`, after fuel. */
export function gainOf({ hours, price }: Problem, machine: Machine, t: number): number {
  return (price[t] - machine.costPerMWh) * hours[t];
}

function chooseKernel({ kernel = "simd" }: LatticeControl): KernelName {
  if (kernel !== "simd" && kernel !== "scalar") {
    throw new InputError(`kernel must be "simd" or "scalar", but is ${JSON.stringify(kernel)}.`);
  }
  return kernel === "simd" && hasSimd() ? "simd" : "scalar";
}

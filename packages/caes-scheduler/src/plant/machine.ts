import { InputError } from "@penstock/numerics";
import { createMap } from "../maps/create-map.js";
import type { MachineMap, Side } from "../maps/machine-map.js";
import type { Plant } from "./schema.js";

/** How far rounding may carry a pressure ratio outside the envelope. */
export const RATIO_SLACK = 1e-7;

/** One train in its plant. Its flows are magnitudes, and its pressures are the cavern's at the start of a step. */
export class Machine {
  /** The sign of its flow and power in a plan: +1 for the turbine and −1 for the compressor. */
  readonly sign: 1 | -1;
  /** The scenario's flow limits, narrowed to what the map covers. */
  readonly minKgS: number;
  readonly maxKgS: number;
  readonly startCost: number;
  /** Fuel per MWh generated; 0 for the compressor. */
  readonly costPerMWh: number;
  readonly map: MachineMap;
  /** About flows and pressures of the plant that the map leaves out. */
  readonly warnings: readonly string[];
  readonly ambientBar: number;
  private readonly pipeLossBar: number;

  constructor(
    scenario: Plant,
    readonly side: Side,
  ) {
    const { minKgS, maxKgS, startCost, map } = scenario[side];
    this.sign = side === "turbine" ? 1 : -1;
    this.startCost = startCost;
    this.costPerMWh = side === "turbine" ? scenario.turbine.costPerMWh : 0;
    this.ambientBar = scenario.ambientBar;
    this.pipeLossBar = scenario.pipeLossBar;
    const ratio = { low: this.ratioAt(scenario.cavern.minBar), high: this.ratioAt(scenario.cavern.maxBar) };
    const built = createMap(map, side, { flowKgS: { low: minKgS, high: maxKgS }, ratio });
    this.map = built;
    this.warnings = built.warnings;
    const { low, high } = this.map.flowKgS;
    this.minKgS = Math.max(minKgS, low);
    this.maxKgS = Math.min(maxKgS, high);
    if (this.minKgS > this.maxKgS) {
      throw new InputError(
        `${side}.map covers ${low} to ${high} kg/s, which misses the machine's ${minKgS} to ${maxKgS} kg/s. ` +
          `Set ${side}.minKgS and ${side}.maxKgS to flows that the map covers.`,
      );
    }
  }

  /** The pressure ratio Π across the train. */
  ratioAt(bar: number): number {
    return (bar - this.sign * this.pipeLossBar) / this.ambientBar;
  }

  /** Whether the envelope holds a flow, itself within the flow limits, at this pressure. */
  canRun(flowKgS: number, bar: number): boolean {
    const ratio = this.ratioAt(bar);
    const { low, high } = this.map.ratioRange(flowKgS);
    return ratio >= low - RATIO_SLACK && ratio <= high + RATIO_SLACK;
  }

  /** Power at a point where the machine can run, in MW: negative for the compressor. */
  powerMW(flowKgS: number, bar: number): number {
    return (this.sign * flowKgS * this.map.specificEnergy(flowKgS, this.ratioAt(bar))) / 1e6;
  }
}

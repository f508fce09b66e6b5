// Stochastic dynamic programming over stage, state and level. With V concave in the level, its slope m (the marginal
// value of stored energy) obeys a recursion of its own, with no search over actions. Let the cost of moving the level
// be convex and piecewise linear, with corners at the moves a₀ < … < aₙ and the slope sᵢ between aᵢ₋₁ and aᵢ. Then
//
//   m(e) ← Σᵢ clamp(m(e + aᵢ), sᵢ, sᵢ₊₁) − (s₁ + … + sₙ),    with s₀ = −∞ and sₙ₊₁ = +∞,
//
// and m is averaged over the stage's states, given the state before. m is constant within each of CELLS equal bands of
// level. A move that is not a whole number of bands mixes its two neighbours, which is the exact band mean.
import { CENTRAL_STATE, STATES } from "@penstock/forecast";
import { clamp } from "@penstock/numerics";
import type { Battery } from "../../battery.js";
import { CELLS, TRADED, valuesOf } from "./kernel/kernel.js";
import { sharedTable, type TradeTable } from "./trade-table.js";

/** A stage whose trades are in the planner's table. */
export interface PlanStage {
  readonly hours: number;
  /** Added to the marginal values after the stage, to keep the level within a window. */
  readonly push?: Float64Array;
  /** What is taken off the earnings of each MWh that leaves the store. */
  toll?: number;
}

/** Finds the marginal value of stored energy in each band of level, from the bottom up. */
export class Planner {
  readonly bandMWh: number;
  /** For each stage, the marginal values after it if it ends in the central state. Set by `solve`. */
  readonly afterStage: Float64Array[] = [];

  constructor(
    readonly battery: Battery,
    readonly table: TradeTable = sharedTable(),
  ) {
    this.bandMWh = bandMWhOf(battery);
  }

  /**
   * The marginal values before stage `first`, given those after the last. The state before it is central.
   *
   * @param atEnd One row for all states, or what `byState` gave.
   */
  solve(stages: readonly PlanStage[], atEnd: Float64Array, first = 0): Float64Array {
    const { battery, table, afterStage } = this;
    const { kernel } = table;
    const { memory } = kernel;
    const central = memory.subarray(valuesOf(CENTRAL_STATE), valuesOf(CENTRAL_STATE) + CELLS);
    while (afterStage.length < stages.length) afterStage.push(new Float64Array(CELLS));
    for (let state = 0; state < STATES; state++) {
      memory.set(atEnd.length === CELLS ? atEnd : atEnd.subarray(state * CELLS, (state + 1) * CELLS), valuesOf(state));
    }
    for (let k = stages.length - 1; k >= first; k--) {
      const { hours, push, toll = 0 } = stages[k];
      for (let state = 0; push && state < STATES; state++) {
        for (let j = 0, row = valuesOf(state); j < CELLS; j++) memory[row + j] += push[j];
      }
      afterStage[k].set(central);
      kernel.trade(table.placeOf(k), toll);
      if (battery.selfDischargePerHour > 0) this.leak(memory, (1 - battery.selfDischargePerHour) ** hours);
      kernel.average(table.chancesOf(k));
    }
    return central.slice();
  }

  /** The marginal values at which `solve` stopped, with a row for each state. */
  byState(): Float64Array {
    const { memory } = this.table.kernel;
    const rows = new Float64Array(STATES * CELLS);
    for (let state = 0; state < STATES; state++)
      rows.set(memory.subarray(valuesOf(state), valuesOf(state) + CELLS), state * CELLS);
    return rows;
  }

  /** What the latest plan takes from the store if the state stays central, MWh. */
  takenMWh(stages: readonly PlanStage[], startMWh: number): number {
    let [level, taken] = [(startMWh - this.battery.minMWh) / this.bandMWh, 0];
    for (let k = 0; k < stages.length; k++) {
      const [rise, fall] = this.table.bestMove(k, CENTRAL_STATE, level, this.afterStage[k], stages[k].toll ?? 0);
      level += rise - fall;
      taken += fall;
    }
    return taken * this.bandMWh;
  }

  /** Self-discharge comes before the trade: m(e) ← kept · m(kept · e). */
  private leak(memory: Float64Array, kept: number): void {
    const floor = this.battery.minMWh / this.bandMWh;
    for (let j = CELLS - 1; j >= 0; j--) {
      const place = clamp(kept * (floor + j + 0.5) - floor - 0.5, 0, j);
      const below = place | 0;
      const above = Math.min(below + 1, j);
      for (let row = TRADED; row < TRADED + STATES * CELLS; row += CELLS) {
        memory[row + j] = kept * (memory[row + below] + (place - below) * (memory[row + above] - memory[row + below]));
      }
    }
  }
}

/** The height of a band of level. It is positive even for a store with no room. */
export function bandMWhOf({ energyMWh, minMWh }: Battery): number {
  return Math.max(energyMWh - minMWh, 1e-14 * energyMWh) / CELLS;
}

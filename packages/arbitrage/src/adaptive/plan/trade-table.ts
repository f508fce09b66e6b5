import { STATES } from "@penstock/forecast";
import { clamp } from "@penstock/numerics";
import { CELLS, CORNER, FREE, type Kernel, valuesOf } from "./kernel/kernel.js";
import { scalarKernel } from "./kernel/scalar.js";
import { simdKernel } from "./kernel/simd.js";

/** The most stages in a plan, and the most corners in one state of a stage. */
export const MOST_STAGES = 160;
const MOST_CORNERS = 64;
const TABLE = FREE + MOST_STAGES * STATES * STATES;
const SIZE = TABLE + MOST_STAGES * STATES * (1 + MOST_CORNERS * CORNER);

/** A plan is written and solved in one go, so all planners can share one table. */
let shared: TradeTable | undefined;

export function sharedTable(): TradeTable {
  shared ??= new TradeTable(simdKernel(SIZE) ?? scalarKernel(SIZE));
  return shared;
}

/** What each move of the level costs in each stage and state, written into a kernel's memory. */
export class TradeTable {
  private readonly memory: Float64Array;
  /** Where each stage's states start. */
  private readonly places = new Int32Array(MOST_STAGES);
  /** The chances that each stage's place in memory holds. They seldom change from one plan to the next. */
  private readonly chances: Float64Array[] = [];
  private at = TABLE;
  private countAt = TABLE;
  private cost = -Infinity;
  private weight = 1;

  constructor(readonly kernel: Kernel) {
    this.memory = kernel.memory;
    for (let state = 0; state < STATES; state++) {
      const row = valuesOf(state);
      this.memory.fill(Infinity, row - CELLS, row).fill(-Infinity, row + CELLS, row + 2 * CELLS);
    }
  }

  clear(): void {
    this.at = TABLE;
  }

  /** Starts a stage, which then gets all its states. */
  startStage(stage: number, transitions: Float64Array): void {
    this.places[stage] = this.at;
    if (this.chances[stage] !== transitions) this.memory.set(transitions, this.chancesOf(stage));
    this.chances[stage] = transitions;
  }

  startState(): void {
    this.countAt = this.at++;
    this.memory[this.countAt] = 0;
  }

  /** Starts one of a state's outcomes, which has this chance. */
  startOutcome(weight: number): void {
    this.weight = weight;
    this.cost = -Infinity;
  }

  /**
   * Adds the next corner of an outcome. Moves and costs must rise, and one of the moves must be 0.
   *
   * @param move In bands; up is positive.
   * @param cost What a stored MWh costs from here to the next corner; Infinity at the last.
   */
  addCorner(move: number, cost: number): void {
    const { memory, at } = this;
    writeCorner(memory, at, move, this.cost, cost, this.weight);
    memory[this.countAt]++;
    this.cost = cost;
    this.at = at + CORNER;
  }

  /** Adds a whole state with one outcome, which has one price for falls and one for rises. */
  addPlainState(fall: number, sell: number, buy: number, rise: number): void {
    const { memory, at } = this;
    memory[at] = 3;
    writeCorner(memory, at + 1, -fall, -Infinity, sell, 1);
    writeCorner(memory, at + 1 + CORNER, 0, sell, buy, 1);
    writeCorner(memory, at + 1 + 2 * CORNER, rise, buy, Infinity, 1);
    this.at = at + 1 + 3 * CORNER;
  }

  placeOf(stage: number): number {
    return this.places[stage];
  }

  chancesOf(stage: number): number {
    return FREE + stage * STATES * STATES;
  }

  /** The mean rise and fall in one state of a stage, from a level, given the marginal values after it. All in bands. */
  bestMove(stage: number, state: number, level: number, after: Float64Array, toll: number): [number, number] {
    const { memory } = this;
    let at = this.places[stage];
    for (let skipped = 0; skipped < state; skipped++) at += 1 + CORNER * memory[at];
    let [rise, fall] = [0, 0];
    for (let corners = memory[at++]; corners > 0; corners--, at += CORNER) {
      if (memory[at + 2] === Infinity) continue;
      const from = memory[at];
      const cost = memory[at + 2] - (from < 0 ? toll : 0);
      let target = 0;
      while (target < CELLS && after[target] > cost) target++;
      const to = memory[at + CORNER];
      const move = clamp(target - level, from, to);
      if (from < 0) fall += memory[at + 3] * (to - move);
      else rise += memory[at + 3] * (move - from);
    }
    return [rise, fall];
  }
}

function writeCorner(
  memory: Float64Array,
  at: number,
  move: number,
  below: number,
  above: number,
  weight: number,
): void {
  memory[at] = Math.abs(move) > CELLS ? Math.sign(move) * CELLS : move;
  memory[at + 1] = below;
  memory[at + 2] = above;
  memory[at + 3] = weight;
}

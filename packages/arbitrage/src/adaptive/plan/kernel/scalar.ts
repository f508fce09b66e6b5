import { STATES } from "@penstock/forecast";
import { CELLS, CORNER, type Kernel, TRADED, valuesOf } from "./kernel.js";

/** The twin of assembly/kernel.ts, with memory for `size` numbers. */
export function scalarKernel(size: number): Kernel {
  const memory = new Float64Array(size);
  return {
    memory,
    trade: (table, toll) => trade(memory, table, toll),
    average: (chances) => average(memory, chances),
  };
}

function trade(memory: Float64Array, table: number, toll: number): void {
  memory.fill(0, TRADED, TRADED + STATES * CELLS);
  for (let state = 0, at = table; state < STATES; state++) {
    const to = TRADED + state * CELLS;
    let base = 0;
    for (let corners = memory[at++]; corners > 0; corners--, at += CORNER) {
      const move = memory[at];
      const low = memory[at + 1] - (move <= 0 ? toll : 0);
      const high = memory[at + 2] - (move < 0 ? toll : 0);
      const whole = Math.floor(move);
      if (low > -Infinity) base += memory[at + 3] * low;
      for (let side = 0; side < (move > whole ? 2 : 1); side++) {
        const weight = memory[at + 3] * (side === 0 ? 1 - (move - whole) : move - whole);
        const from = valuesOf(state) + whole + side;
        for (let j = 0; j < CELLS; j++) memory[to + j] += weight * Math.min(Math.max(memory[from + j], low), high);
      }
    }
    for (let j = 0; j < CELLS; j++) memory[to + j] -= base;
  }
}

function average(memory: Float64Array, chances: number): void {
  for (let state = 0; state < STATES; state++) {
    const to = valuesOf(state);
    memory.fill(0, to, to + CELLS);
    for (let next = 0; next < STATES; next += 3) {
      const at = chances + state * STATES + next;
      const [a, b, c] = [memory[at], memory[at + 1], memory[at + 2]];
      for (let j = 0, from = TRADED + next * CELLS; j < CELLS; j++, from++) {
        memory[to + j] += a * memory[from] + b * memory[from + CELLS] + c * memory[from + 2 * CELLS];
      }
    }
  }
}

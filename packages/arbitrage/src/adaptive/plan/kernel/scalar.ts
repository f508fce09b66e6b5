import { CELLS, CORNER, type Kernel, STATES, TRADED, valuesOf } from "./kernel.js";

/** The twin of assembly/kernel.ts, with memory for `size` numbers. */
export function scalarKernel(size: number): Kernel {
  const memory = new Float64Array(size);
  return {
    memory,
    trade: (table, toll) => trade(memory, table, toll),
    tradePlain: (table, toll) => tradePlain(memory, table, toll),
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

const toward = (from: number, to: number, part: number): number => from + part * (to - from);

function tradePlain(memory: Float64Array, table: number, toll: number): void {
  const [fall, rise] = [0, 1].map((i) => Math.min(Math.floor(memory[table + i]), CELLS - 1));
  const [fallPart, risePart] = [memory[table] - fall, memory[table + 1] - rise];
  for (let state = 0; state < STATES; state++) {
    const sell = memory[table + 2 + 2 * state] - toll;
    const buy = memory[table + 3 + 2 * state];
    for (let j = 0, at = valuesOf(state); j < CELLS; j++, at++) {
      const least = toward(Math.min(memory[at - fall], sell), Math.min(memory[at - fall - 1], sell), fallPart);
      const most = toward(Math.max(memory[at + rise], buy), Math.max(memory[at + rise + 1], buy), risePart);
      memory[TRADED + state * CELLS + j] = Math.min(Math.max(memory[at], least), most);
    }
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

import { type Kernel, TILE } from "./kernel.js";

/** The twin of assembly/kernel.ts, with memory for `size` numbers. */
export function scalarKernel(size: number): Kernel {
  return new ScalarKernel(new Float64Array(size));
}

class ScalarKernel implements Kernel {
  constructor(readonly memory: Float64Array) {}

  bestMoves(
    out: number,
    next: number,
    table: number,
    moves: number,
    apart: number,
    span: number,
    gain: number,
    firstTile: number,
    tiles: number,
    sharing: number,
    finiteFrom: number,
    finiteTo: number,
  ): void {
    const { memory } = this;
    for (let tile = 0; tile < tiles; tile++) {
      const powers = table + ((firstTile + tile) >> sharing) * moves * TILE;
      for (let lane = 0; lane < TILE; lane++) {
        const node = tile * TILE + lane;
        let best = -Infinity;
        const landing = next + node;
        const first = (Math.max(0, finiteFrom - landing) / apart) | 0;
        const last = moves - 1;
        const end = Math.min(landing + last * apart, finiteTo);
        let power = powers + lane + first * TILE;
        for (let value = landing + first * apart; value < end; value += apart, power += TILE) {
          const total = gain * memory[power] + memory[value];
          if (total > best) best = total;
        }
        const total = last < 0 ? best : gain * memory[powers + lane + last * TILE] + memory[landing + span];
        if (total > best) best = total;
        memory[out + node] = best;
      }
    }
  }

  bestModes(
    out: number,
    stride: number,
    idle: number,
    nodes: number,
    compressorStart: number,
    turbineStart: number,
  ): void {
    const { memory } = this;
    for (let node = 0; node < nodes; node++) {
      const at = out + node;
      const compressing = memory[at + stride];
      const generating = memory[at + 2 * stride];
      const off = Math.max(memory[idle + node], compressing - compressorStart, generating - turbineStart);
      memory[at] = off;
      memory[at + stride] = Math.max(off, compressing);
      memory[at + 2 * stride] = Math.max(off, generating);
    }
  }
}

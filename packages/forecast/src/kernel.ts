import { loadKernel } from "@penstock/numerics";
import { KERNEL_BYTES } from "./generated/kernel-bytes.js";

/** The kernel works on blocks of this many numbers. */
export const BLOCK = 8;

/** The inner loop of a regression, and the memory that it works in. Places are indices into `memory`. */
export interface Kernel {
  readonly memory: Float64Array;
  /**
   * `out ← kept · out + Σ weight · row`, over `count` rows and weights that each lie a stride after the last.
   *
   * @param length Of `out` and of each row, in whole blocks.
   */
  combine(
    out: number,
    length: number,
    kept: number,
    rows: number,
    rowStride: number,
    weights: number,
    weightStride: number,
    count: number,
  ): void;
}

/** The kernel built from assembly/kernel.ts, with memory for `size` numbers. Undefined where SIMD cannot run. */
export function simdKernel(size: number): Kernel | undefined {
  return loadKernel<Kernel>(KERNEL_BYTES, size);
}

/** Its twin in plain JavaScript. */
export function scalarKernel(size: number): Kernel {
  const memory = new Float64Array(size);
  const combine: Kernel["combine"] = (out, length, kept, rows, rowStride, weights, weightStride, count) => {
    for (let j = 0; j < length; j++) {
      let sum = kept * memory[out + j];
      for (let k = 0; k < count; k++) sum += memory[weights + k * weightStride] * memory[rows + k * rowStride + j];
      memory[out + j] = sum;
    }
  };
  return { memory, combine };
}

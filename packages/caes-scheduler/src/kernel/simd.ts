import { loadKernel } from "@penstock/numerics";
import { KERNEL_BYTES } from "../generated/kernel-bytes.js";
import type { Kernel } from "./kernel.js";

/** The kernel built from assembly/kernel.ts, with memory for `size` numbers. Undefined where SIMD cannot run. */
export function simdKernel(size: number): Kernel | undefined {
  const loaded = loadKernel<Kernel>(KERNEL_BYTES, 8 * size);
  return loaded && { ...loaded.exports, memory: new Float64Array(loaded.buffer) };
}

let runs: boolean | undefined;

/** Whether this runtime can run `simdKernel`. */
export function hasSimd(): boolean {
  runs ??= simdKernel(1) !== undefined;
  return runs;
}

import { loadKernel } from "@penstock/numerics";
import { KERNEL_BYTES } from "../generated/kernel-bytes.js";
import type { Kernel } from "./kernel.js";

/** The kernel built from assembly/kernel.ts, with memory for `size` numbers. Undefined where SIMD cannot run. */
export function simdKernel(size: number): Kernel | undefined {
  return loadKernel<Kernel>(KERNEL_BYTES, size);
}

let runs: boolean | undefined;

/** Whether this runtime can run `simdKernel`. */
export function hasSimd(): boolean {
  runs ??= simdKernel(1) !== undefined;
  return runs;
}

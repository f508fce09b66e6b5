import { KERNEL_BYTES } from "../generated/kernel-bytes.js";
import type { Kernel } from "./kernel.js";

const NUMBERS_PER_PAGE = 65_536 / 8;

let compiled: WebAssembly.Module | null | undefined;

function simdModule(): WebAssembly.Module | null {
  if (compiled !== undefined) return compiled;
  try {
    compiled = new WebAssembly.Module(Uint8Array.from(KERNEL_BYTES));
  } catch {
    // The runtime has no WebAssembly or no SIMD, or the page's security policy forbids compiling.
    compiled = null;
  }
  return compiled;
}

/** Whether this runtime can run `simdKernel`. */
export function hasSimd(): boolean {
  return simdModule() !== null;
}

/** The kernel built from assembly/kernel.ts, with memory for `size` numbers. */
export function simdKernel(size: number): Kernel {
  const memory = new WebAssembly.Memory({ initial: Math.ceil(size / NUMBERS_PER_PAGE) });
  const { exports } = new WebAssembly.Instance(simdModule() as WebAssembly.Module, { env: { memory } });
  const { bestMoves, bestModes } = exports as unknown as Kernel;
  return { memory: new Float64Array(memory.buffer), bestMoves, bestModes };
}

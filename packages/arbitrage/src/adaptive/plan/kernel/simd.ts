import { KERNEL_BYTES } from "../../../generated/kernel-bytes.js";
import type { Kernel } from "./kernel.js";

/**
 * The kernel built from assembly/kernel.ts, with memory for `size` numbers. Undefined if the runtime has no
 * WebAssembly or no SIMD, or the page's security policy forbids compiling.
 */
export function simdKernel(size: number): Kernel | undefined {
  try {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(size / 8192) });
    const module = new WebAssembly.Module(Uint8Array.from(KERNEL_BYTES));
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    return { ...(exports as unknown as Kernel), memory: new Float64Array(memory.buffer) };
  } catch {
    return undefined;
  }
}

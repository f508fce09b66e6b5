import { KERNEL_BYTES } from "../../../generated/kernel-bytes.js";
import type { Kernel } from "./kernel.js";

/**
 * What assembly/kernel.ts exports, with a memory of its own. Undefined if the runtime has no WebAssembly or no SIMD, or
 * the page's security policy forbids compiling.
 */
export function simdInstance<Exports>(bytes: number): { exports: Exports; buffer: ArrayBuffer } | undefined {
  try {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / 65_536) });
    const module = new WebAssembly.Module(Uint8Array.from(KERNEL_BYTES));
    return { exports: new WebAssembly.Instance(module, { env: { memory } }).exports as Exports, buffer: memory.buffer };
  } catch {
    return undefined;
  }
}

/** The SIMD kernel, with memory for `size` numbers. */
export function simdKernel(size: number): Kernel | undefined {
  const instance = simdInstance<Kernel>(8 * size);
  return instance && { ...instance.exports, memory: new Float64Array(instance.buffer) };
}

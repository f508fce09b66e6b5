const PAGE_BYTES = 65_536;

const compiled = new WeakMap<readonly number[], WebAssembly.Module>();

/**
 * A WebAssembly kernel that imports `env.memory`, with a memory of its own of at least `memoryBytes`. Undefined if the
 * runtime has no WebAssembly or no SIMD, or the page's security policy forbids compiling.
 */
export function loadKernel<Exports>(
  code: readonly number[],
  memoryBytes: number,
): { exports: Exports; buffer: ArrayBuffer } | undefined {
  try {
    const module = compiled.get(code) ?? new WebAssembly.Module(Uint8Array.from(code));
    compiled.set(code, module);
    const memory = new WebAssembly.Memory({ initial: Math.ceil(memoryBytes / PAGE_BYTES) });
    return { exports: new WebAssembly.Instance(module, { env: { memory } }).exports as Exports, buffer: memory.buffer };
  } catch {
    return undefined;
  }
}

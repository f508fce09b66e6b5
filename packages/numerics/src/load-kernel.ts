const NUMBERS_PER_PAGE = 65_536 / 8;

const compiled = new WeakMap<readonly number[], WebAssembly.Module>();

/**
 * A WebAssembly kernel that imports `env.memory`, with a `memory` of its own for `size` numbers. Undefined if the
 * runtime has no WebAssembly or no SIMD, or the page's security policy forbids compiling.
 */
export function loadKernel<Exports>(
  code: readonly number[],
  size: number,
): (Exports & { readonly memory: Float64Array }) | undefined {
  try {
    const module = compiled.get(code) ?? new WebAssembly.Module(Uint8Array.from(code));
    compiled.set(code, module);
    const memory = new WebAssembly.Memory({ initial: Math.ceil(size / NUMBERS_PER_PAGE) });
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    return { ...(exports as Exports), memory: new Float64Array(memory.buffer) };
  } catch {
    return undefined;
  }
}

import type { Highs as Runtime } from "highs";
import type { Programme } from "./programme.js";
import type { Solution, SolveSettings } from "./solution.js";
import { solve } from "./solve.js";

/** HiGHS, once it is loaded. */
export interface Highs {
  /** Minimises a programme. It throws a `ConvergenceError` if HiGHS refuses the programme's numbers. */
  solve(programme: Programme, settings?: SolveSettings): Solution;
}

type ReadBytes = () => BufferSource | Promise<BufferSource>;

let readBytes: ReadBytes | undefined;
let loading: Promise<Highs> | undefined;

/**
 * Says where the bytes of `highs.wasm` come from, for a page that cannot fetch the file. `read` is called when a solver
 * first needs HiGHS, and not before.
 */
export function supplyHighs(read: () => BufferSource | Promise<BufferSource>): void {
  readBytes = read;
  loading = undefined;
}

/** Loads HiGHS on first use, and once. After a failure, the next call tries again. */
export function loadHighs(): Promise<Highs> {
  loading ??= startRuntime().then(
    (runtime): Highs => ({ solve: (programme, settings) => solve(runtime, programme, settings) }),
    (error) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

async function startRuntime(): Promise<Runtime> {
  // Its types describe a CommonJS module, but an import gets the ES module, whose default export is the loader.
  const load = (await import("highs")).default as unknown as (options?: object) => Promise<Runtime>;
  if (!readBytes) return load();
  // The loader ignores the `wasmBinary` that its types declare, but heeds this hook of Emscripten's.
  const compiled = await WebAssembly.compile(await readBytes());
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void => {
      WebAssembly.instantiate(compiled, imports).then(done, reject);
    };
    load({ instantiateWasm }).then(resolve, reject);
  });
}

import type { Highs } from "highs";

let loading: Promise<Highs> | undefined;

/** Loads HiGHS on first use, and once. */
export function loadHighs(): Promise<Highs> {
  // Its types describe a CommonJS module, but an import gets the ES module, whose default export is the loader.
  loading ??= import("highs").then((module) => (module.default as unknown as () => Promise<Highs>)());
  return loading;
}

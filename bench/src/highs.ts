import type { Highs } from "highs";

/** Loads HiGHS. Under `nodenext`, the types of its default export do not match what it exports. */
export async function loadHighs(): Promise<Highs> {
  const { default: load } = await import("highs");
  return (load as unknown as () => Promise<Highs>)();
}

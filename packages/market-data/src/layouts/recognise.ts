import { OTHER_LAYOUTS } from "./elsewhere.js";
import { EUROPEAN_LAYOUTS } from "./europe.js";
import type { Layout, Signs } from "./layout.js";

const GENERAL: Layout = { name: "general", matches: () => true };

/** The first layout that matches, or else the general one, which assumes nothing. */
export function recognise(signs: Signs): Layout {
  return [...OTHER_LAYOUTS, ...EUROPEAN_LAYOUTS].find((layout) => layout.matches(signs)) ?? GENERAL;
}

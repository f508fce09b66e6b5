import { OTHER_LAYOUTS } from "./elsewhere.js";
import { EUROPEAN_LAYOUTS } from "./europe.js";
import type { Layout, Signs } from "./layout.js";
import { YIELD_LAYOUTS } from "./yields.js";

const GENERAL: Layout = { name: "general", matches: () => true };

const WHOLESALE = { price: "per MWh", power: "MW" };

/** The first layout that matches, or else the general one, which assumes nothing. */
export function recognise(signs: Signs): Layout {
  const fits = (layout: Layout): boolean => layout.matches(signs);
  const market = [...OTHER_LAYOUTS, ...EUROPEAN_LAYOUTS].find(fits);
  return market ? { units: WHOLESALE, ...market } : (YIELD_LAYOUTS.find(fits) ?? GENERAL);
}

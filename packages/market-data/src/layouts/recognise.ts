import type { Sheet } from "../sheets/sheet.js";
import { API_LAYOUTS } from "./apis.js";
import { OTHER_LAYOUTS } from "./elsewhere.js";
import { EUROPEAN_LAYOUTS } from "./europe.js";
import type { Layout, Signs } from "./layout.js";
import { fillFluviusZeros, joinFlowTables, METER_LAYOUTS } from "./meters.js";
import { tabulateNem12 } from "./nem12.js";
import { alignEfaBlocks, RESERVE_LAYOUTS, timeReserveBlocks } from "./reserves.js";
import { YIELD_LAYOUTS } from "./yields.js";

const GENERAL: Layout = { name: "general", matches: () => true };

/** Markets write MW and money per MWh unless they say otherwise, and publish no running totals. */
const WHOLESALE = { units: { price: "per MWh", power: "MW" }, isWholesale: true };

const LAYOUTS: readonly Layout[] = [
  ...METER_LAYOUTS,
  ...YIELD_LAYOUTS,
  ...[...API_LAYOUTS, ...RESERVE_LAYOUTS, ...OTHER_LAYOUTS, ...EUROPEAN_LAYOUTS].map((layout) => ({
    ...WHOLESALE,
    ...layout,
  })),
];

/** The first layout that matches, or else the general one, which assumes nothing. */
export function recognise(signs: Signs): Layout {
  return LAYOUTS.find((layout) => layout.matches(signs)) ?? GENERAL;
}

/** A plain table from the sheet of a publisher whose rows have a code of their own; undefined for any other. */
export function rewriteForPublisher(sheet: Sheet): Sheet | undefined {
  return (
    tabulateNem12(sheet) ??
    timeReserveBlocks(sheet) ??
    alignEfaBlocks(sheet) ??
    joinFlowTables(sheet) ??
    fillFluviusZeros(sheet)
  );
}

import * as z from "zod";
import { formulaMap, formulaMapSchema } from "./formula.js";
import type { Box, MachineMap, Side } from "./machine-map.js";

/** Every kind of map that a scenario can give for one train. */
export function mapSchema(side: Side) {
  return z.discriminatedUnion("kind", [formulaMapSchema(side)]);
}

/** A train's map as a scenario gives it. */
export type MapOptions = z.input<ReturnType<typeof mapSchema>>;

/**
 * Builds the map that a scenario describes.
 *
 * @param duty The flows and pressure ratios that the plant's own limits allow. The map may cover more or less.
 */
export function createMap(options: z.output<ReturnType<typeof mapSchema>>, side: Side, duty: Box): MachineMap {
  return formulaMap(options, side, duty);
}

import { InputError } from "@penstock/numerics";
import * as z from "zod";
import { coverageWarnings } from "./coverage.js";
import { formulaMap, formulaMapSchema } from "./formula.js";
import type { Box, MachineMap, Side } from "./machine-map.js";
import { networkMap, networkMapSchema } from "./network/network-map.js";
import { tableMap, tableMapSchema } from "./table/table-map.js";

/** Every kind of map that a scenario can give for one train. */
export function mapSchema(side: Side) {
  return z.discriminatedUnion("kind", [formulaMapSchema(side), tableMapSchema, networkMapSchema]);
}

/** A train's map as a scenario gives it. */
export type MachineMapOptions = z.input<ReturnType<typeof mapSchema>>;

type MapScenario = z.output<ReturnType<typeof mapSchema>>;

/**
 * Builds the map that a scenario describes, with warnings for the parts of `duty` that it leaves out.
 *
 * @param duty The flows and pressure ratios that the plant's own limits allow. The map may cover more or less.
 */
export function createMap(options: MapScenario, side: Side, duty: Box): MachineMap & { warnings: string[] } {
  if (options.kind === "formula") return { ...formulaMap(options, side, duty), warnings: [] };
  const name = `${side}.map`;
  if (options.file !== undefined) {
    const cure =
      options.kind === "table"
        ? 'Read it yourself, and give { kind: "table", ...machineTable({ header, columns }) }.'
        : 'Read it yourself, and give { kind: "network", networks: parseNetworks(text) }.';
    throw new InputError(`${name}.file is for the penstock command; the library reads no files. ${cure}`);
  }
  const map = options.kind === "table" ? fromTable(options, name) : fromNetworks(options, name, side);
  return { ...map, warnings: coverageWarnings(map, side, duty) };
}

function fromTable(options: z.output<typeof tableMapSchema>, name: string): MachineMap {
  const { flowKgS, ratio, specificEnergyJPerKg, energyUnit } = options;
  if (!(flowKgS && ratio && specificEnergyJPerKg)) {
    throw new InputError(`${name} needs a file, or else all of flowKgS, ratio and specificEnergyJPerKg.`);
  }
  if (energyUnit !== undefined && energyUnit !== "J/kg") {
    throw new InputError(`${name}.energyUnit is only for a file. Remove it, and give specificEnergyJPerKg in J/kg.`);
  }
  return tableMap({ flowKgS, ratio, specificEnergyJPerKg }, name);
}

function fromNetworks({ networks }: z.output<typeof networkMapSchema>, name: string, side: Side): MachineMap {
  if (!networks) throw new InputError(`${name} needs a file, or else networks.`);
  if (networks.side !== undefined && networks.side !== side) {
    throw new InputError(`${name} holds networks that were trained for a ${networks.side}. Give the ${side}'s own.`);
  }
  return networkMap(networks);
}

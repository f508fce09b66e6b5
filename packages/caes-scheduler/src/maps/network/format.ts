import { InputError, parseOptions } from "@penstock/numerics";
import * as z from "zod";
import type { Network } from "./network.js";

const FORMAT_VERSION = 1;
const MOST_NEURONS = 200;

/** The five networks that stand for one train: plain data, as a `network` map takes it and as it is stored. */
export interface MachineNetworks {
  readonly formatVersion: 1;
  /** The train that they were fitted for, if that was stated. The other train refuses them. */
  readonly side?: "compressor" | "turbine";
  /** The flows that they were fitted over. */
  readonly minKgS: number;
  readonly maxKgS: number;
  /** In J/kg, from flow and pressure ratio: the paper's f. */
  readonly specificEnergy: Network;
  /** The pressure ratio may exceed neither of these functions of flow: the paper's g₁ and g₂. */
  readonly surge: Network;
  readonly maxSpeed: Network;
  /** Nor may it fall below either of these: g₃ and g₄. */
  readonly choke: Network;
  readonly minSpeed: Network;
}

function networkSchema(description: string, takesRatio = false) {
  const weight = z.number().min(-1e15).max(1e15);
  const neuron = z.strictObject({
    perFlow: weight.describe("Weight on the flow in kg/s"),
    perRatio: (takesRatio ? weight : weight.min(0).max(0)).describe("Weight on the pressure ratio; 0 in a limit"),
    offset: weight.describe("Added before tanh"),
    output: weight.describe("Weight after tanh"),
  });
  return z
    .strictObject({
      bias: weight.describe("Added to the neurons' sum"),
      neurons: z.array(neuron).max(MOST_NEURONS).describe("The hidden layer"),
    })
    .describe(description);
}

export const networksSchema = z
  .strictObject({
    formatVersion: z.literal(FORMAT_VERSION).describe("Version of this format"),
    side: z.enum(["compressor", "turbine"]).optional().describe("The train that the networks were fitted for"),
    minKgS: z.number().min(0).describe("Least flow fitted, in kg/s"),
    maxKgS: z.number().min(0).describe("Greatest flow fitted, in kg/s"),
    specificEnergy: networkSchema("Specific energy, in J/kg", true),
    surge: networkSchema("Highest pressure ratio at low flows"),
    maxSpeed: networkSchema("Highest pressure ratio at high flows"),
    choke: networkSchema("Lowest pressure ratio at high flows"),
    minSpeed: networkSchema("Lowest pressure ratio at low flows"),
  })
  .superRefine(({ minKgS, maxKgS }, context) => {
    if (minKgS > maxKgS)
      context.addIssue({ code: "custom", path: ["minKgS"], message: `must not exceed maxKgS (${maxKgS})` });
  });

/** Networks as JSON text, which `parseNetworks` reads back exactly. */
export function serializeNetworks(networks: MachineNetworks): string {
  return `${JSON.stringify(parseOptions(networksSchema, networks), null, 2)}\n`;
}

/**
 * Reads the text that `serializeNetworks` wrote.
 *
 * @throws InputError if it is anything else, or was written by a later release in a newer format.
 */
export function parseNetworks(text: string): MachineNetworks {
  let stored: { formatVersion?: unknown; specificEnergy?: unknown } | null;
  try {
    stored = JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new InputError(`The networks are not valid JSON (${(error as Error).message}). Train and save them again.`);
  }
  if (typeof stored?.formatVersion === "number" && stored.formatVersion > FORMAT_VERSION) {
    throw new InputError(
      `The networks have formatVersion ${stored.formatVersion}, but this release reads only up to ${FORMAT_VERSION}. ` +
        "Upgrade Penstock to use them.",
    );
  }
  if (stored?.specificEnergy === undefined) {
    throw new InputError("This JSON holds no trained networks. Use the file of networks that training wrote.");
  }
  return parseOptions(networksSchema, stored);
}

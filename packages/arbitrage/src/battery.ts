// The battery's schema as the package exports it. The solvers check their options with the zod/mini one and take only
// types from here, so that only a program that imports this schema carries the rest of zod.
import { withKiloTwins } from "@penstock/numerics";
import type * as z from "zod";
import { batteryKeys } from "./battery-keys.js";
import { classicSchema } from "./classic-schema.js";

/** A store with constant efficiencies: a battery, or pumped hydro. Every key has a default. */
export const batterySchema = classicSchema(batteryKeys);
withKiloTwins(batterySchema.in);

/**
 * A store as a caller states it. Each key in MW or MWh has a twin in kW or kWh. The type of `end` asks for mega units all
 * the same, since programs tell its forms apart by their keys.
 */
export type BatteryOptions = z.input<typeof batterySchema>;

/** A store with every default filled in. */
export type Battery = z.output<typeof batterySchema>;

// Short forms for the keys of a schema in zod/mini. A battery's keys are written in it, since the rest of zod would
// double the bundle of a schedule.
import * as z from "zod/mini";

/** A number within two limits, both included. */
export function numberIn(least: number, most: number): z.ZodMiniNumber<number> {
  return z.number().check(z.gte(least), z.lte(most));
}

/** A key that takes `value` if it is left out. */
export function defaultKey<Schema extends z.core.SomeType>(
  schema: Schema,
  value: z.core.util.NoUndefined<z.output<Schema>>,
  description: string,
): z.ZodMiniDefault<Schema> {
  return z._default(schema, value).check(z.describe(description));
}

/** A key that may be left out. A template shows it only if it has an example. */
export function optionalKey<Schema extends z.core.SomeType>(
  schema: Schema,
  description: string,
  ...examples: unknown[]
): z.ZodMiniOptional<Schema> {
  return z.optional(schema).check(z.meta({ description, ...(examples.length > 0 && { examples }) }));
}

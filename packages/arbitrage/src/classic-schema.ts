// The battery's schema as the package exports it. The solvers check their options with the zod/mini one, so that only
// a program that imports this carries the rest of zod.
import { withKiloTwins } from "@penstock/numerics";
import * as z from "zod";
import { batterySchema as miniSchema } from "./battery.js";

type Schema = z.core.SomeType;
type Defined<Def> = { _zod: { def: Def } };

/** The type of the same schema with all of zod's methods. */
type Classic<S extends Schema> =
  S extends Defined<{ type: "pipe"; in: infer In extends Schema; out: infer Out extends Schema }>
    ? z.ZodPipe<Classic<In>, Classic<Out>>
    : S extends Defined<{ type: "object"; shape: infer Shape extends Record<string, Schema> }>
      ? z.ZodObject<{ [Key in keyof Shape]: Classic<Shape[Key]> }, z.core.$strict>
      : S extends Defined<{ type: "default"; innerType: infer Inner extends Schema }>
        ? z.ZodDefault<Classic<Inner>>
        : S extends Defined<{ type: "optional"; innerType: infer Inner extends Schema }>
          ? z.ZodOptional<Classic<Inner>>
          : S extends Defined<{ type: "union"; options: infer Forms extends readonly Schema[] }>
            ? z.ZodUnion<{ [I in keyof Forms]: Classic<Forms[I]> }>
            : S extends Defined<{ type: "enum"; entries: infer Entries extends z.core.util.EnumLike }>
              ? z.ZodEnum<Entries>
              : S extends Defined<{ type: "literal"; values: (infer Value extends z.core.util.Literal)[] }>
                ? z.ZodLiteral<Value>
                : S extends Defined<{ type: "transform" }>
                  ? z.ZodTransform<z.output<S>, z.input<S>>
                  : S extends Defined<{ type: "number"; format: string }>
                    ? z.ZodInt
                    : S extends Defined<{ type: "number" }>
                      ? z.ZodNumber
                      : z.ZodType<z.output<S>, z.input<S>>;

const CLASSES: Record<string, new (def: never) => z.ZodType> = {
  array: z.ZodArray,
  boolean: z.ZodBoolean,
  default: z.ZodDefault,
  enum: z.ZodEnum,
  literal: z.ZodLiteral,
  never: z.ZodNever,
  number: z.ZodNumber,
  object: z.ZodObject,
  optional: z.ZodOptional,
  pipe: z.ZodPipe,
  record: z.ZodRecord,
  safeint: z.ZodNumberFormat,
  string: z.ZodString,
  transform: z.ZodTransform,
  union: z.ZodUnion,
  unknown: z.ZodUnknown,
};

/** Both kinds of zod build a schema from the same definition. Anything that is not a schema is passed through. */
function asClassic(part: unknown): unknown {
  if (Array.isArray(part)) return part.map(asClassic);
  if (!(part instanceof z.core.$ZodType)) return part;
  const { def } = (part as z.core.$ZodTypes)._zod;
  const twin = new CLASSES["format" in def ? String(def.format) : def.type](
    (def.type === "object" ? classicGroup(def) : { ...inside(def), checks: def.checks }) as never,
  );
  const meta = z.globalRegistry.get(part);
  if (meta) z.globalRegistry.add(twin, meta);
  return twin;
}

function inside(group: object): object {
  const entries = Object.entries(group).filter(([key]) => key !== "checks");
  return Object.fromEntries(entries.map(([key, inner]) => [key, asClassic(inner)]));
}

/** A group's keys are built only once it is used, since most scenarios leave most groups out. */
function classicGroup({ shape, catchall, ...rest }: z.core.$ZodObjectDef): object {
  let keys: object | undefined;
  return {
    ...rest,
    catchall: asClassic(catchall),
    get shape() {
      keys ??= inside(shape);
      return keys;
    },
  };
}

/** A store with constant efficiencies: a battery, or pumped hydro. Every key has a default. */
export const batterySchema = asClassic(miniSchema) as Classic<typeof miniSchema>;
withKiloTwins(batterySchema.in);

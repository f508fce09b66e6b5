// Rebuilds a schema of zod/mini with all of zod's methods.
import type { WithKiloTwins } from "@penstock/numerics";
import * as z from "zod";

type Schema = z.core.SomeType;
type Defined<Def> = { _zod: { def: Def } };

/** A key in kilo units, which is read into its twin before parsing: so it is in no output, nor in a `shape` at run time. */
export interface KiloTwin extends z.core.$ZodOptional<z.core.$ZodType<never, number>> {}

type TwinsOf<Keys> = Exclude<keyof WithKiloTwins<Record<keyof Keys, number>>, keyof Keys>;

/** One strict group, from keys that may be an intersection. */
type Group<Keys> = Keys extends z.core.$ZodShape
  ? z.ZodObject<{ [Key in keyof Keys]: Keys[Key] }, z.core.$strict>
  : never;

/** The type of the same schema. The compiler works it out in full, so a declaration shows zod's plain types. */
type Classic<S> =
  S extends Defined<{ type: "pipe"; in: infer In; out: infer Out }>
    ? z.ZodPipe<Classic<In>, Classic<Out>>
    : S extends Defined<{ type: "object"; shape: infer Keys }>
      ? Group<{ [Key in keyof Keys]: Classic<Keys[Key]> } & Record<TwinsOf<Keys>, KiloTwin>>
      : S extends Defined<{ type: "array"; element: infer Item }>
        ? z.ZodArray<Classic<Item>>
        : S extends Defined<{ type: "default"; innerType: infer Inner }>
          ? z.ZodDefault<Classic<Inner>>
          : S extends Defined<{ type: "optional"; innerType: infer Inner }>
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

/** The same schema with all of zod's methods. Its type takes kilo twins, so pass its keys to `withKiloTwins`. */
export function classicSchema<S extends Schema>(schema: S): Classic<S> {
  return asClassic(schema) as Classic<S>;
}

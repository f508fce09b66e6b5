// A key that ends in MW, MWh, PerMW or PerMWh has a twin in kilo units: energyKWh beside energyMWh.
import type * as z from "zod";

type Schema = z.core.$ZodType;
type Group = Record<string, unknown>;
type Fault = z.core.$ZodRawIssue;

type KiloKey<Key> = Key extends `${infer Stem}MW` ? `${Stem}KW` : Key extends `${infer Stem}MWh` ? `${Stem}KWh` : never;

/** Options in which each key in mega units, at any depth, has an optional twin in kilo units. */
export type WithKiloTwins<Options> = Options extends readonly (infer Item extends object)[]
  ? WithKiloTwins<Item>[]
  : Options extends ArrayLike<unknown>
    ? Options
    : Options extends object
      ? { [Key in keyof Options]: WithKiloTwins<Options[Key]> } & { [Key in keyof Options as KiloKey<Key>]?: number }
      : Options;

/** The same key in the other of mega and kilo units, or undefined if it names neither. */
export function twinOf(key: string): string | undefined {
  const twin = key.replace(/[MK](?=Wh?$)/, (prefix) => (prefix === "M" ? "K" : "M"));
  return twin === key ? undefined : twin;
}

/** A key's value as its twin would state it. The decimal point is moved, so 0.12 per kWh is exactly 120 per MWh. */
export function twinValue(key: string, value: number): number {
  if (!Number.isFinite(value)) return value;
  const grows = /KWh?$/.test(key) === /(^p|\.p|P)er[MK]Wh?$/.test(key);
  const [digits, exponent] = value.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + (grows ? 3 : -3)}`);
}

/** A message with each "energyMWh (0.01)" turned into "energyKWh (10)". */
export function quotedInKilo(message: string): string {
  return message.replace(
    /(\w+MWh?) \((-?[\d.]+(?:e[-+]\d+)?)\)/g,
    (_, key, value) => `${twinOf(key)} (${twinValue(key, Number(value))})`,
  );
}

const groupsWithTwins = new WeakSet<Schema>();

/** The keys that a group takes, kilo twins included. */
export function keysOf(group: z.core.$ZodObject): string[] {
  const keys = Object.keys(group._zod.def.shape);
  return groupsWithTwins.has(group) ? [...keys, ...keys.flatMap((key) => twinOf(key) ?? [])] : keys;
}

/**
 * Makes a group of keys, and every group inside it, accept kilo twins. What it parses to stays in mega units.
 * A copy of the group, such as `refine` makes, does not inherit this.
 */
export function withKiloTwins<Keys extends z.core.$ZodObject>(group: Keys): Keys {
  const { run } = group._zod;
  // A preprocessing step would hide the group's shape and input type from those who build on the schema.
  group._zod.run = (payload, context) => {
    payload.value = inMega(group, payload.value, [], payload.issues);
    return run(payload, context);
  };
  return group;
}

function inMega(schema: Schema, value: unknown, path: PropertyKey[], faults: Fault[]): unknown {
  if (typeof value !== "object" || value === null) return value;
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if ("innerType" in def) return inMega(def.innerType, value, path, faults);
  if (def.type === "pipe") return inMega(def.in, value, path, faults);
  if (def.type === "union") return def.options.reduce((so, form) => inMega(form, so, path, faults), value as unknown);
  if (Array.isArray(value)) {
    const holdsGroups = def.type === "array" && typeof value[0] === "object";
    return holdsGroups ? value.map((item, i) => inMega(def.element, item, [...path, i], faults)) : value;
  }
  if (def.type !== "object") return value;

  groupsWithTwins.add(schema);
  let group = value as Group;
  for (const [key, inner] of Object.entries(def.shape)) {
    const twin = twinOf(key);
    if (twin !== undefined && twin in group) {
      const { [twin]: stated, ...rest } = group;
      group = rest;
      if (stated === undefined) continue;
      if (group[key] === undefined) group[key] = typeof stated === "number" ? twinValue(twin, stated) : stated;
      else faults.push({ code: "custom", path: [...path, twin], input: stated, message: bothGiven(key) });
    }
    const converted = inMega(inner, group[key], [...path, key], faults);
    if (!Object.is(converted, group[key])) group = { ...group, [key]: converted };
  }
  return group;
}

const bothGiven = (key: string): string => `must be left out when ${key} is given`;

import { InputError, suggestName } from "@penstock/numerics";
import { jsonSchemaOf } from "./json-schema.js";
import { defaultsOf, type KindDefinition } from "./kind.js";

/** The kind that is named, or else the first of those whose schemas know most of the keys. */
export function chooseKind(kinds: readonly KindDefinition[], named: unknown, keys: readonly string[]): KindDefinition {
  const names = kinds.map(({ name }) => name);
  if (named !== undefined) {
    if (names.includes(named as string)) return kinds[names.indexOf(named as string)];
    throw new InputError(
      `This command takes no scenario of kind ${JSON.stringify(named)}. ${suggestName(String(named), names)}`,
    );
  }
  const countIn = (known: object = {}): number => keys.filter((key) => Object.hasOwn(known, key)).length;
  // The usual case, which is far quicker to tell than by JSON Schemas.
  if (countIn(defaultsOf(kinds[0])) === keys.length) return kinds[0];
  const counts = kinds.map((kind) => countIn(jsonSchemaOf(kind).properties));
  return kinds[counts.indexOf(Math.max(...counts))];
}

import { InputError } from "@penstock/numerics";

/** Splits "name=value" at its first equals sign. */
export function splitAssignment(flag: string, text: string, example: string): [name: string, value: string] {
  const at = text.indexOf("=");
  if (at < 1) throw new InputError(`${flag} ${text} needs a name, "=" and a value, as in ${flag} ${example}.`);
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

// Parsers for the values of options.
import { InputError } from "@penstock/numerics";
import { InvalidArgumentError } from "commander";

/** Gathers the values of an option that may be repeated. */
export function repeatable(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** A parser that takes only a number from `least` to `most`. */
export function numberFrom(least: number, most: number, { whole = false } = {}): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`It must be a ${whole ? "whole " : ""}number from ${least} to ${most}.`);
  };
}

/** Splits "name=value" at its first equals sign. */
export function splitAssignment(flag: string, text: string, example: string): [name: string, value: string] {
  const at = text.indexOf("=");
  if (at < 1) throw new InputError(`${flag} ${text} needs a name, "=" and a value, as in ${flag} ${example}.`);
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

// Parsers for the values of options.
import { InvalidArgumentError, Option } from "commander";

/** Gathers the values of an option that may be repeated. */
export function repeatable(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** A parser that takes only a number from `least` to `most`. */
export function numberFrom(least: number, most: number, { whole }: { whole?: boolean } = {}): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`It must be a ${whole ? "whole " : ""}number from ${least} to ${most}.`);
  };
}

export function threadsOption(): Option {
  return new Option("--threads <count>", "worker threads; the default is one for each core").argParser(
    numberFrom(1, 256, { whole: true }),
  );
}

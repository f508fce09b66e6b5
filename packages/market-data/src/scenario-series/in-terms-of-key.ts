// The reader names its options by their flags. In a scenario they are keys of the series.
import { InputError } from "@penstock/numerics";
import { ChoiceError, type OpenChoice } from "../open-choice.js";

/** A flag and the value after it, which in a scenario follows a colon. */
const FLAG_WITH_VALUE = /(--[a-z-]+) (?=(?:interpolate|start|end|dmy|mdy|point|comma|UTC|Europe\/Berlin)\b)/g;

const KEY_OF_FLAG = [
  [/--unit \w+=/g, "unit: "],
  [/--unit "\w+=/g, 'unit: "'],
  [/--where "([^"=]*)=([^"]*)"/g, 'where: {"$1": "$2"}'],
  [/--(?:price|demand|wind|solar)\b/g, "column"],
  [/--time-marks\b/g, "timeMarks"],
  [/--date-order\b/g, "dateOrder"],
  [/--(zone|gaps|where|sheet|decimal|time|unit)\b/g, "$1"],
] as const;

/** One of the reader's messages, about the series at `key`. */
export function messageFor(key: string, message: string): string {
  const worded = KEY_OF_FLAG.reduce(
    (text, [flag, name]) => text.replace(flag, `${key}.${name}`),
    message.replace(FLAG_WITH_VALUE, "$1: "),
  );
  return `${key}: ${worded}`;
}

export function choiceFor<Open extends OpenChoice>(key: string, open: Open): Open {
  if (open.option === "from" || open.option === "to") return open;
  const name = open.option === "columns" ? "column" : open.option === "units" ? "unit" : open.option;
  return { ...open, scenarioKey: `${key}.${name}` };
}

export function errorFor(key: string, error: unknown): unknown {
  if (error instanceof ChoiceError) return new ChoiceError(messageFor(key, error.message), choiceFor(key, error.open));
  return error instanceof InputError ? new InputError(messageFor(key, error.message)) : error;
}

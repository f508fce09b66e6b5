import { InputError } from "@penstock/numerics";
import type { FileOptions } from "./options.js";

/** Something that a file leaves open, as plain data. Setting the option to one of the choices settles it. */
export interface OpenChoice {
  option: keyof FileOptions;
  /** The entry of an option that is a map: the role for `columns` and `units`, and the column for `where`. */
  key?: string;
  /** An entry of `where` that fits no column or several, and must be dropped for this one. */
  replaces?: string;
  /** For a series in a scenario, the key to set in place of the option, such as "site.load.zone". */
  scenarioKey?: string;
  /** For `zone` and `units` these are only examples, and for `from` there are none. */
  choices: string[];
}

/** A question that was settled by a guess, with the warning that says so. */
export interface Assumption extends OpenChoice {
  warning: string;
}

/** A refusal that an option can cure. */
export class ChoiceError extends InputError {
  constructor(
    message: string,
    readonly open: OpenChoice,
  ) {
    super(message);
  }
}

const FIXED_CHOICES = {
  gaps: ["interpolate"],
  dateOrder: ["dmy", "mdy"],
  decimal: ["point", "comma"],
  timeMarks: ["start", "end"],
  zone: ["UTC", "Europe/London", "Europe/Berlin", "America/New_York", "America/Chicago", "Australia/Sydney"],
  from: [],
};

/** The open choice of an option whose values do not depend on the file. */
export function choiceOf(option: keyof typeof FIXED_CHOICES): OpenChoice {
  return { option, choices: [...FIXED_CHOICES[option]] };
}

/** The open choice among some named things, such as columns. */
export function choiceAmong(option: keyof FileOptions, named: readonly { name: string }[], key?: string): OpenChoice {
  return { option, ...(key !== undefined && { key }), choices: [...new Set(named.map(({ name }) => name))] };
}

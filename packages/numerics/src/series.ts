import { InputError } from "./errors.js";

/** Far above any real price or power, and low enough that sums and squares stay finite. */
const LARGEST = 1e15;

/** Prices over consecutive steps. Plain and typed arrays both serve. */
export interface PriceSeries {
  /** The length of each step, in hours. Steps may differ in length. */
  readonly hours: ArrayLike<number>;
  /** The price in each step, in any one currency per MWh. */
  readonly price: ArrayLike<number>;
}

/**
 * Checks columns that run side by side: all as long as the first, not empty, finite, and any `hours` positive.
 *
 * @returns Their common length.
 * @throws InputError naming the column and the index.
 * @example checkSeries({ hours, price })
 */
export function checkSeries(columns: Readonly<Record<string, ArrayLike<number> | undefined>>): number {
  const [first] = Object.keys(columns);
  const length = columns[first]?.length ?? 0;
  for (const [name, values] of Object.entries(columns)) {
    if (!values?.length) throw new InputError(`${name} must be a list of numbers with at least one step.`);
    if (values.length !== length) {
      throw new InputError(
        `${name} has ${values.length} steps but ${first} has ${length}; give one value for each step.`,
      );
    }
    const floor = name === "hours" ? 0 : -LARGEST;
    for (let t = 0; t < length; t++) {
      const value = values[t];
      if (typeof value === "number" && value > floor && value < LARGEST) continue;
      const allowed = floor === 0 ? "a positive number" : "a finite number";
      throw new InputError(
        `${name}[${t}] must be ${allowed} below 1e15 in size, but is ${typeof value === "string" ? `the text "${value}"` : value}.`,
      );
    }
  }
  return length;
}

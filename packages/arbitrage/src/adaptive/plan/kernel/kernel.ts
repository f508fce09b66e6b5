import { STATES } from "@penstock/forecast";

/** The bands of level. The kernels in assembly/ are written for this number, and for nine states. */
export const CELLS = 24;

/** Where a state's marginal values start. A row of +∞ lies before them and a row of −∞ after, for moves off the ends. */
export const valuesOf = (state: number): number => (3 * state + 1) * CELLS;
/** Where the values before a stage's trade start: a row for each state. */
export const TRADED = 3 * STATES * CELLS;
/** Where the memory that is free for tables starts. */
export const FREE = TRADED + STATES * CELLS;

/** The numbers of one corner in a table of trades: its move in bands, the costs below and above it, and its weight. */
export const CORNER = 4;

/** The inner loops of one backward step, and the memory that they work in. Places are indices into `memory`. */
export interface Kernel {
  readonly memory: Float64Array;
  /**
   * Sets the traded rows from the values. For each state, the table holds a count and then that many corners.
   *
   * @param toll What is taken off the cost of every move down.
   */
  trade(table: number, toll: number): void;
  /** Sets the values to the matrix at `chances` times the traded rows. */
  average(chances: number): void;
}

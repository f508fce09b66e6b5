/** A process sampled once in each step. */
export interface DiffusionSeries {
  /** The length of each step, in hours. Steps may differ in length. */
  readonly hours: ArrayLike<number>;
  /** The process in each step, such as excess demand in MW. */
  readonly x: ArrayLike<number>;
  /**
   * When each step starts, in ms since 1970. A step that does not start where the one before it ends follows a gap,
   * and the jump across a gap is not taken as a move. Leave this out if there are no gaps.
   */
  readonly startMs?: ArrayLike<number>;
}

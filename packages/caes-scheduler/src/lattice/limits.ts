/** Tables are kept for this many step lengths. Those of any other length are built again at each use. */
export const KEPT_LENGTHS = 6;
/** Beyond this many powers in all the tables, neighbouring nodes share theirs. */
export const MOST_POWERS = 2 ** 22;
/** The most nodes at one time, and the most moves tried in one pass. */
export const MOST_NODES = 2 ** 21;
export const MOST_WORK = 1e12;

/** The last index from `low` to `high` whose entry is at most `value`, or else `low`. */
export function indexAt(rising: ArrayLike<number>, value: number, low: number, high: number): number {
  let found = low;
  for (let beyond = high + 1; beyond - found > 1; ) {
    const middle = (found + beyond) >>> 1;
    if (rising[middle] <= value) found = middle;
    else beyond = middle;
  }
  return found;
}

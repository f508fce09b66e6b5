/** The table has this many entries to a unit, out to ±REACH. */
const PER_UNIT = 32;
const REACH = 16;
const MIDDLE = PER_UNIT * REACH;
const HALF_EXP = /* @__PURE__ */ Float64Array.from(
  { length: 2 * MIDDLE + 1 },
  (_, k) => Math.exp(k / PER_UNIT - REACH) / 2,
);

/** `Math.sinh` to 13 digits, from a table and a short series. A year of outlooks needs thirty million. */
export function sinh(x: number): number {
  if (!(Math.abs(x) < REACH)) return Math.sinh(x);
  const k = (x * PER_UNIT + (MIDDLE + 0.5)) | 0;
  const rest = x - (k - MIDDLE) / PER_UNIT;
  const square = rest * rest;
  const odd = rest * (1 + square * (1 / 6 + square * (1 / 120)));
  const even = 1 + square * (1 / 2 + square * (1 / 24));
  const up = HALF_EXP[k];
  const down = HALF_EXP[2 * MIDDLE - k];
  return (up - down) * even + (up + down) * odd;
}

import type { Curve } from "./curve.js";

/**
 * Makes `out` a curve through some of the breakpoints of `curve` that is nowhere more than `error` from it. Each piece
 * runs on for as long as a straight line from its start can pass all the breakpoints on the way.
 */
export function thinCurve(curve: Curve, error: number, out: Curve): void {
  const { x, last } = curve;
  out.leastJump = 0;
  out.begin(x[curve.first], curve.base);
  for (let from = curve.first; from < last; ) {
    let [to, toGain] = [from + 1, curve.gainOf(from)];
    // The slopes that pass near enough to every breakpoint so far.
    let [least, most] = [-Infinity, Infinity];
    for (let i = from + 1, gain = 0; i <= last && least <= most; i++) {
      gain += curve.gainOf(i - 1);
      const width = x[i] - x[from];
      if (width === 0) {
        if (Math.abs(gain) > error) break;
        continue;
      }
      if (gain >= least * width && gain <= most * width) [to, toGain] = [i, gain];
      least = Math.max(least, (gain - error) / width);
      most = Math.min(most, (gain + error) / width);
    }
    if (x[to] === x[from]) out.jump(toGain);
    else out.push(x[to], toGain / (x[to] - x[from]));
    from = to;
  }
}

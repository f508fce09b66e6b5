// The planner's SIMD kernel, in AssemblyScript. src/adaptive/plan/kernel/kernel.ts says what each function does and
// how memory is laid out, and scalar.ts beside it is the twin that must give the same bits. Addresses here are bytes.

export { roughPlan } from "./rough";

const STATES = 9;
const HALF_ROW = 12 * 8;
const ROW = 24 * 8;
const PADDED_ROW = 3 * ROW;
const VALUES = ROW;
const TRADED = STATES * PADDED_ROW;

/** sum + weight · clamp(the two values at `from`, low, high). pmin and pmax are one instruction each. */
function addClamped(sum: v128, from: i32, low: v128, high: v128, weight: v128): v128 {
  return f64x2.add(sum, f64x2.mul(weight, f64x2.pmin(f64x2.pmax(v128.load(from), low), high)));
}

export function trade(table: i32, toll: f64): void {
  let at = table << 3;
  for (let state = 0; state < STATES; state++) {
    const first = at + 8;
    const end = first + 32 * <i32>load<f64>(at);
    // Half a row at a time, so that the sums stay in registers.
    for (let half = 0; half < ROW; half += HALF_ROW) {
      let a = f64x2.splat(0);
      let b = a;
      let c = a;
      let d = a;
      let e = a;
      let f = a;
      let base = 0.0;
      for (at = first; at < end; at += 32) {
        const move = load<f64>(at);
        const least = load<f64>(at, 8) - (move <= 0 ? toll : 0);
        const low = f64x2.splat(least);
        const high = f64x2.splat(load<f64>(at, 16) - (move < 0 ? toll : 0));
        const whole = Math.floor(move);
        const share = load<f64>(at, 24);
        if (least > -Infinity) base += share * least;
        let from = VALUES + state * PADDED_ROW + half + ((<i32>whole) << 3);
        let part = 1 - (move - whole);
        for (let side = move > whole ? 2 : 1; side > 0; side--) {
          const weight = f64x2.splat(share * part);
          a = addClamped(a, from, low, high, weight);
          b = addClamped(b, from + 16, low, high, weight);
          c = addClamped(c, from + 32, low, high, weight);
          d = addClamped(d, from + 48, low, high, weight);
          e = addClamped(e, from + 64, low, high, weight);
          f = addClamped(f, from + 80, low, high, weight);
          from += 8;
          part = move - whole;
        }
      }
      const bases = f64x2.splat(base);
      const to = TRADED + state * ROW + half;
      v128.store(to, f64x2.sub(a, bases), 0);
      v128.store(to, f64x2.sub(b, bases), 16);
      v128.store(to, f64x2.sub(c, bases), 32);
      v128.store(to, f64x2.sub(d, bases), 48);
      v128.store(to, f64x2.sub(e, bases), 64);
      v128.store(to, f64x2.sub(f, bases), 80);
    }
  }
}

export function average(chances: i32): void {
  for (let state = 0; state < STATES; state++) {
    const at = (chances + state * STATES) << 3;
    const c0 = v128.load64_splat(at, 0);
    const c1 = v128.load64_splat(at, 8);
    const c2 = v128.load64_splat(at, 16);
    const c3 = v128.load64_splat(at, 24);
    const c4 = v128.load64_splat(at, 32);
    const c5 = v128.load64_splat(at, 40);
    const c6 = v128.load64_splat(at, 48);
    const c7 = v128.load64_splat(at, 56);
    const c8 = v128.load64_splat(at, 64);
    const to = state * PADDED_ROW;
    for (let j = 0; j < ROW; j += 16) {
      let low = f64x2.mul(c0, v128.load(j, TRADED));
      let middle = f64x2.mul(c3, v128.load(j, TRADED + 3 * ROW));
      let high = f64x2.mul(c6, v128.load(j, TRADED + 6 * ROW));
      low = f64x2.add(low, f64x2.mul(c1, v128.load(j, TRADED + ROW)));
      middle = f64x2.add(middle, f64x2.mul(c4, v128.load(j, TRADED + 4 * ROW)));
      high = f64x2.add(high, f64x2.mul(c7, v128.load(j, TRADED + 7 * ROW)));
      low = f64x2.add(low, f64x2.mul(c2, v128.load(j, TRADED + 2 * ROW)));
      middle = f64x2.add(middle, f64x2.mul(c5, v128.load(j, TRADED + 5 * ROW)));
      high = f64x2.add(high, f64x2.mul(c8, v128.load(j, TRADED + 8 * ROW)));
      v128.store(to + j, f64x2.add(f64x2.add(low, middle), high), VALUES);
    }
  }
}

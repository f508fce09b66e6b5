// A whole plan in single precision, four bands at a time. src/adaptive/plan/rough-planner.ts gives the recursion and
// the layout of memory. Addresses here are bytes.

const STATES = 9;
const CELLS = 24;
const ROW = CELLS * 4;
const PADDED_ROW = 3 * ROW;
const VALUES = ROW;
const TRADED = STATES * PADDED_ROW;
const STAGE = (3 + STATES * STATES) * 4;

export function roughPlan(
  stages: i32,
  prices: i32,
  count: i32,
  chargeEfficiency: f32,
  dischargeEfficiency: f32,
  wear: f32,
  floor: f32,
): f32 {
  const chargeEfficiencies = f32x4.splat(chargeEfficiency);
  const dischargeEfficiencies = f32x4.splat(dischargeEfficiency);
  let largest = f32x4.splat(0);
  for (let k = count - 1; k >= 0; k--) {
    const stage = (stages << 2) + k * STAGE;
    const lost = load<f32>(stage, 8);
    if (lost * (floor + <f32>CELLS) > 1) return Infinity;
    const fall = min(<i32>load<f32>(stage), CELLS - 1);
    const rise = min(<i32>load<f32>(stage, 4), CELLS - 1);
    const fallPart = f32x4.splat(load<f32>(stage) - <f32>fall);
    const risePart = f32x4.splat(load<f32>(stage, 4) - <f32>rise);
    for (let state = 0; state < STATES; state++) {
      const price = v128.load32_splat((prices + k * STATES + state) << 2);
      const buy = f32x4.div(price, chargeEfficiencies);
      const sell = f32x4.pmin(buy, f32x4.mul(f32x4.sub(price, f32x4.splat(wear)), dischargeEfficiencies));
      largest = f32x4.pmax(largest, f32x4.abs(buy));
      const row = VALUES + state * PADDED_ROW;
      const below = row - (fall << 2);
      const above = row + (rise << 2);
      // Each value is read and bounded once. The four that lie a band lower are three of these and one of the last.
      let lastSold = f32x4.pmin(v128.load32_splat(below - 4), sell);
      let lastBought = f32x4.pmax(v128.load32_splat(above), buy);
      for (let j = 0; j < ROW; j += 16) {
        const sold = f32x4.pmin(v128.load(below + j), sell);
        const bought = f32x4.pmax(v128.load(above + j, 4), buy);
        const least = toward(sold, f32x4.shuffle(lastSold, sold, 3, 4, 5, 6), fallPart);
        const most = toward(f32x4.shuffle(lastBought, bought, 3, 4, 5, 6), bought, risePart);
        v128.store(state * ROW + j, f32x4.pmin(f32x4.pmax(v128.load(row + j), least), most), TRADED);
        lastSold = sold;
        lastBought = bought;
      }
    }
    if (lost > 0) leak(lost, floor);
    average(stage + 12);
  }
  return f32x4.extract_lane(largest, 0);
}

function toward(from: v128, to: v128, part: v128): v128 {
  return f32x4.add(from, f32x4.mul(part, f32x4.sub(to, from)));
}

/** m(e) ← kept · m(kept · e), where no level leaks by more than a band. */
function leak(lost: f32, floor: f32): void {
  const losts = f32x4.splat(lost);
  const kept = f32x4.splat(1 - lost);
  for (let row = TRADED; row < TRADED + STATES * ROW; row += ROW) {
    let levels = f32x4.add(f32x4.splat(floor), f32x4(0.5, 1.5, 2.5, 3.5));
    let last = v128.load32_splat(row);
    for (let at = row; at < row + ROW; at += 16) {
      const values = v128.load(at);
      const lower = f32x4.shuffle(last, values, 3, 4, 5, 6);
      v128.store(at, f32x4.mul(kept, toward(values, lower, f32x4.mul(losts, levels))));
      levels = f32x4.add(levels, f32x4.splat(4));
      last = values;
    }
  }
}

function average(chances: i32): void {
  for (let to = VALUES; to < TRADED; to += PADDED_ROW) {
    let a = f32x4.splat(0);
    let b = a;
    let c = a;
    let d = a;
    let e = a;
    let f = a;
    for (let from = 0; from < STATES * ROW; from += ROW, chances += 4) {
      const chance = v128.load32_splat(chances);
      a = f32x4.add(a, f32x4.mul(chance, v128.load(from, TRADED)));
      b = f32x4.add(b, f32x4.mul(chance, v128.load(from, TRADED + 16)));
      c = f32x4.add(c, f32x4.mul(chance, v128.load(from, TRADED + 32)));
      d = f32x4.add(d, f32x4.mul(chance, v128.load(from, TRADED + 48)));
      e = f32x4.add(e, f32x4.mul(chance, v128.load(from, TRADED + 64)));
      f = f32x4.add(f, f32x4.mul(chance, v128.load(from, TRADED + 80)));
    }
    v128.store(to, a, 0);
    v128.store(to, b, 16);
    v128.store(to, c, 32);
    v128.store(to, d, 48);
    v128.store(to, e, 64);
    v128.store(to, f, 80);
  }
}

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
  let largest: f32 = 0;
  for (let k = count - 1; k >= 0; k--) {
    const stage = (stages << 2) + k * STAGE;
    const lost = load<f32>(stage, 8);
    for (let state = 0; state < STATES; state++) {
      const price = load<f32>((prices + k * STATES + state) << 2);
      const buy = price / chargeEfficiency;
      const sell = (price - wear) * dischargeEfficiency;
      if (abs(buy) > largest) largest = abs(buy);
      trade(
        state,
        load<f32>(stage),
        load<f32>(stage, 4),
        f32x4.pmin(f32x4.splat(sell), f32x4.splat(buy)),
        f32x4.splat(buy),
      );
    }
    if (lost > 0) leak(lost, floor);
    average(stage + 12);
  }
  return largest;
}

function toward(from: v128, to: v128, part: v128): v128 {
  return f32x4.add(from, f32x4.mul(part, f32x4.sub(to, from)));
}

function trade(state: i32, fall: f32, rise: f32, sell: v128, buy: v128): void {
  const down = min(<i32>fall, CELLS - 1);
  const up = min(<i32>rise, CELLS - 1);
  const fallPart = f32x4.splat(fall - <f32>down);
  const risePart = f32x4.splat(rise - <f32>up);
  const row = VALUES + state * PADDED_ROW;
  const below = row - ((down + 1) << 2);
  const above = row + (up << 2);
  for (let j = 0; j < ROW; j += 16) {
    const least = toward(f32x4.pmin(v128.load(below + j, 4), sell), f32x4.pmin(v128.load(below + j), sell), fallPart);
    const most = toward(f32x4.pmax(v128.load(above + j), buy), f32x4.pmax(v128.load(above + j, 4), buy), risePart);
    v128.store(state * ROW + j, f32x4.pmin(f32x4.pmax(v128.load(row + j), least), most), TRADED);
  }
}

function leak(lost: f32, floor: f32): void {
  const kept: f32 = 1 - lost;
  for (let j = CELLS - 1; j >= 0; j--) {
    const place = min(max(<f32>j - lost * (floor + <f32>j + 0.5), 0), <f32>j);
    const below = <i32>place;
    const above = min(below + 1, j);
    for (let row = TRADED; row < TRADED + STATES * ROW; row += ROW) {
      const value = load<f32>(row + (below << 2));
      store<f32>(row + (j << 2), kept * (value + (place - <f32>below) * (load<f32>(row + (above << 2)) - value)));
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

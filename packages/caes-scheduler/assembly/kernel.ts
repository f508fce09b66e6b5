// The SIMD kernel, in AssemblyScript. src/kernel/kernel.ts says what each function does, and src/kernel/scalar.ts is
// the twin that must give the same bits. Places are indices of 64-bit floats in memory.

// pmax(a, b) is `a < b ? b : a`. It is one instruction where max is several, and it passes over a NaN in b.
function better(best: v128, gain: v128, power: v128, value: v128): v128 {
  return f64x2.pmax(best, f64x2.add(f64x2.mul(gain, power), value));
}

export function bestMoves(
  out: i32,
  next: i32,
  table: i32,
  moves: i32,
  apart: i32,
  span: i32,
  gain: f64,
  firstTile: i32,
  tiles: i32,
  sharing: i32,
  finiteFrom: i32,
  finiteTo: i32,
): void {
  const gains = f64x2.splat(gain);
  for (let tile = 0; tile < tiles; tile++) {
    // Eight running maxima hide the latency of each, and still fit in registers.
    let a = f64x2.splat(-Infinity);
    let b = a;
    let c = a;
    let d = a;
    let e = a;
    let f = a;
    let g = a;
    let h = a;
    const landing = next + tile * 16;
    const first = max(0, finiteFrom - landing - 15) / apart;
    let power = (table + (((firstTile + tile) >> sharing) * moves + first) * 16) << 3;
    const end = min(moves * apart, finiteTo - landing + apart - 1);
    for (let offset = first * apart; offset < end; offset += apart) {
      const value = (landing + min(offset, span)) << 3;
      a = better(a, gains, v128.load(power, 0), v128.load(value, 0));
      b = better(b, gains, v128.load(power, 16), v128.load(value, 16));
      c = better(c, gains, v128.load(power, 32), v128.load(value, 32));
      d = better(d, gains, v128.load(power, 48), v128.load(value, 48));
      e = better(e, gains, v128.load(power, 64), v128.load(value, 64));
      f = better(f, gains, v128.load(power, 80), v128.load(value, 80));
      g = better(g, gains, v128.load(power, 96), v128.load(value, 96));
      h = better(h, gains, v128.load(power, 112), v128.load(value, 112));
      power += 128;
    }
    const to = (out + tile * 16) << 3;
    v128.store(to, a, 0);
    v128.store(to, b, 16);
    v128.store(to, c, 32);
    v128.store(to, d, 48);
    v128.store(to, e, 64);
    v128.store(to, f, 80);
    v128.store(to, g, 96);
    v128.store(to, h, 112);
  }
}

export function bestModes(out: i32, stride: i32, idle: i32, nodes: i32, compressorStart: f64, turbineStart: f64): void {
  const compressorStarts = f64x2.splat(compressorStart);
  const turbineStarts = f64x2.splat(turbineStart);
  const row = stride << 3;
  for (let node = 0; node < nodes; node += 2) {
    const at = (out + node) << 3;
    const compressing = v128.load(at + row);
    const generating = v128.load(at + 2 * row);
    const starting = f64x2.pmax(f64x2.sub(compressing, compressorStarts), f64x2.sub(generating, turbineStarts));
    const off = f64x2.pmax(v128.load((idle + node) << 3), starting);
    v128.store(at, off);
    v128.store(at + row, f64x2.pmax(off, compressing));
    v128.store(at + 2 * row, f64x2.pmax(off, generating));
  }
}

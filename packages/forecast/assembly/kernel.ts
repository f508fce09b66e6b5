// The regressions' SIMD kernel, in AssemblyScript. src/kernel.ts says what it does, and has the twin that must give the
// same bits.

export function combine(
  out: i32,
  length: i32,
  kept: f64,
  rows: i32,
  rowStride: i32,
  weights: i32,
  weightStride: i32,
  count: i32,
): void {
  const keeps = f64x2.splat(kept);
  for (let j = 0; j < length; j += 8) {
    const to = (out + j) << 3;
    let a = f64x2.mul(keeps, v128.load(to, 0));
    let b = f64x2.mul(keeps, v128.load(to, 16));
    let c = f64x2.mul(keeps, v128.load(to, 32));
    let d = f64x2.mul(keeps, v128.load(to, 48));
    let from = (rows + j) << 3;
    let at = weights << 3;
    for (let k = count; k > 0; k--) {
      const weight = v128.load64_splat(at);
      a = f64x2.add(a, f64x2.mul(weight, v128.load(from, 0)));
      b = f64x2.add(b, f64x2.mul(weight, v128.load(from, 16)));
      c = f64x2.add(c, f64x2.mul(weight, v128.load(from, 32)));
      d = f64x2.add(d, f64x2.mul(weight, v128.load(from, 48)));
      from += rowStride << 3;
      at += weightStride << 3;
    }
    v128.store(to, a, 0);
    v128.store(to, b, 16);
    v128.store(to, c, 32);
    v128.store(to, d, 48);
  }
}

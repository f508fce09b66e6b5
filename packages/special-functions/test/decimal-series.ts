// D_ν(x) and its derivative from the Maclaurin series in decimal arithmetic. It shares nothing with the library:
// Γ comes from the series of the lower incomplete gamma function.
import { Decimal } from "decimal.js";

/** The series cancels about x²/4.6 + |x|√|ν|/1.15 digits, so this leaves 20 or more at the points tested. */
const DIGITS = 90;
const Big = Decimal.clone({ precision: DIGITS });
const SMALL = new Big(10).pow(-DIGITS);

/** The double itself, not its shortest decimal form. */
const exact = (x) => new Big(x.toPrecision(100));

/** 1/Γ(s), where Γ(s) = Nˢ e⁻ᴺ Σ Nᵏ / s(s + 1)…(s + k) to within about Nˢ e⁻ᴺ, for s in [1, 2). */
export function inverseGamma(argument) {
  let s = new Big(argument);
  let factor = new Big(1);
  for (; s.lt(1); s = s.plus(1)) factor = factor.times(s);
  for (; s.gte(2); s = s.minus(1)) factor = factor.div(s.minus(1));
  const cut = new Big(Math.ceil(2.4 * DIGITS));
  let sum = new Big(0);
  for (let k = 1, term = s.pow(-1); term.gt(sum.times(SMALL)); k++) {
    sum = sum.plus(term);
    term = term.times(cut).div(s.plus(k));
  }
  return factor.div(cut.ln().times(s).minus(cut).exp().times(sum));
}

export function decimalCylinder(order) {
  const nu = exact(order);
  const front = Big.acos(-1)
    .sqrt()
    .times(new Big(2).pow(nu.div(2)));
  const atZero = front.times(inverseGamma(nu.neg().plus(1).div(2)));
  const slopeAtZero = front
    .times(Big.sqrt(2))
    .times(inverseGamma(nu.div(-2)))
    .neg();
  return (point) => {
    const x = exact(point);
    let [term, next] = [atZero, slopeAtZero.times(x)];
    let [sum, moment] = [new Big(0), new Big(0)];
    for (let k = 0; term.abs().plus(next.abs()).gt(sum.abs().times(SMALL)); k++) {
      sum = sum.plus(term);
      moment = moment.plus(term.times(k));
      [term, next] = [
        next,
        term
          .times(x)
          .times(x)
          .times(nu.neg().plus(k))
          .div((k + 1) * (k + 2)),
      ];
    }
    const damping = x.times(x).div(-4).exp();
    return {
      value: sum.times(damping),
      derivative: moment.div(x).minus(sum.times(x).div(2)).times(damping),
      scaledLogDerivative: moment.div(x).div(sum),
    };
  };
}

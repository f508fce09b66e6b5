// With the best sizes put in, the cost is 2c/r − e^(−β₁(v − v₀))·G(v), and is stationary where G′/β₁ − G = 0. In the
// variable t = rate·(v − c), K times each size is a + b·t + d·e^t while it is positive. So between the zeros of the
// sizes the condition is an exponential polynomial, all of whose roots can be isolated.
import { type Crossing, crossings, type ExponentialPolynomial, valueAt } from "./exponential-polynomial.js";
import { type Model, type PriceRegime, regimeOf, saleValue } from "./model.js";

/** A regime's formula is followed out of its regime until its exponential has grown by e to this power. */
const FURTHEST = 100;
/** Without a platform cost the condition holds trivially where both sizes vanish. Roots this near are that one. */
const TRIVIAL = 1e-12;

/** A solution of one regime's first-order conditions. */
export interface FirstOrderSolution {
  /** The regime whose formula it solves. */
  regime: PriceRegime;
  trigger: number;
  sizes: number[];
  /** Whether the trigger lies where that formula holds. If not, the solution means nothing. */
  inRegime: boolean;
  /** Whether the trigger is at or above today's price. */
  aboveStart: boolean;
  /** What that formula's cost has here, locally, as the trigger varies and the sizes follow it. */
  extremum: "minimum" | "maximum";
}

/** K times a size, before it is held at zero: a + b·t + d·e^t. */
type Margin = readonly [readonly [a: number, b: number], readonly [d: number]];

/** Every solution with a positive size, in rising order of trigger. */
export function firstOrderSolutions(model: Model, regime: PriceRegime): FirstOrderSolution[] {
  const { retailPrice, discountPerYear, price } = model.scenario;
  const { level, slope, weight, rate } = model.branches[regime];
  const sold = saleValue(model, retailPrice) - model.cooperationCost;
  const margins = model.usedShares.map(
    (share): Margin => [[sold + share * level, (1 / discountPerYear + share * slope) / rate], [share * weight]],
  );
  const low = regime === "below" ? lowestBelow(margins) : rate * Math.max(highestAbove(model, sold), -1 / rate);
  const zeros = margins.flatMap((margin) => crossings(margin, low, FURTHEST).map(({ at }) => at));
  const cuts = [low, ...zeros.sort((a, b) => a - b), FURTHEST];
  const isTrivial = ({ at }: Crossing): boolean =>
    model.platformCost === 0 && zeros.some((zero) => Math.abs(at - zero) <= TRIVIAL * (1 + Math.abs(zero)));

  return cuts
    .slice(1)
    .flatMap((to, i) => {
      const built = margins.filter((margin) => valueAt(margin, (cuts[i] + to) / 2) > 0);
      return built.length > 0 ? stationaryPoints(model, built, rate, cuts[i], to) : [];
    })
    .filter((root) => !isTrivial(root))
    .map(({ at, rising }): FirstOrderSolution => {
      const trigger = retailPrice + at / rate;
      return {
        regime,
        trigger,
        sizes: margins.map((margin) => Math.max(0, valueAt(margin, at)) / model.constants.K),
        inRegime: regimeOf(model, trigger) === regime,
        aboveStart: trigger >= price.start,
        extremum: rising === rate > 0 ? "maximum" : "minimum",
      };
    })
    .sort((a, b) => a.trigger - b.trigger);
}

/** The roots of K·(G′/β₁ − G) = K·P + Σ m·(ratio·dm/dt − m/2), over the margins m of the plants that are built. */
function stationaryPoints(model: Model, built: readonly Margin[], rate: number, low: number, high: number): Crossing[] {
  const ratio = rate / model.constants.beta1;
  const fixed = model.constants.K * model.platformCost;
  const sum = (term: (a: number, b: number, d: number) => number): number =>
    built.reduce((total, [[a, b], [d]]) => total + term(a, b, d), 0);
  const expanded: ExponentialPolynomial = [
    [fixed + sum((a, b) => a * (ratio * b - a / 2)), sum((a, b) => b * (ratio * b - a)), sum((_, b) => (-b * b) / 2)],
    [sum((a, b, d) => d * (ratio * b + (ratio - 1) * a)), sum((_, b, d) => (ratio - 1) * b * d)],
    [sum((_a, _b, d) => (ratio - 0.5) * d * d)],
  ];
  return crossings(expanded, low, high, (t) => {
    const growth = Math.exp(t);
    const factored = (a: number, b: number, d: number): number => {
      const margin = a + b * t + d * growth;
      return margin * (ratio * (b + d * growth) - margin / 2);
    };
    return fixed + sum(factored);
  });
}

/** Below this t each margin is negative, or else constant because none of that plant's output is sold. */
function lowestBelow(margins: readonly Margin[]): number {
  return Math.min(-FURTHEST, ...margins.map(([[a, b], [d]]) => (b > 0 ? (-2 * (Math.abs(a) + d)) / b : 0)));
}

/** Beyond this v − c the cost only rises: each margin grows by at most 1/r and exceeds 2/(r·β₁) + √(2KP). */
function highestAbove({ scenario, constants, platformCost }: Model, soldAtRetail: number): number {
  const r = scenario.discountPerYear;
  return 2 * (2 / constants.beta1 + r * (Math.sqrt(2 * constants.K * platformCost) + Math.abs(soldAtRetail)));
}

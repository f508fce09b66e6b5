// One period of the economy: consumption C = fossil output Q + other energy, and welfare u(C) − cost(Q).
import { clamp } from "@penstock/numerics";
import type { Economy } from "./schema.js";

/** Newton's method needs about five; bisection alone would end within this many. */
const MOST_STEPS = 1200;

export class Period {
  /** The welfare of a period of mean weather without storage, from which `reward` is measured. */
  readonly baseWelfare: number;
  /** The unit of `reward`: u′(C)·C in that period, which is what its consumption is worth. */
  readonly unit: number;
  private readonly baseFossil: number;
  private readonly baseConsumption: number;
  /** Demand at the marginal cost of the least and of the most fossil output. */
  private readonly demandAtMin: number;
  private readonly demandAtMax: number;

  constructor(readonly economy: Economy) {
    const { riskAversion, renewableCapacity, weather, fossil } = economy;
    this.demandAtMin = this.demand(this.marginalCost(fossil.min));
    this.demandAtMax = this.demand(this.marginalCost(fossil.max));
    const renewable = (renewableCapacity * weather.alpha) / (weather.alpha + weather.beta);
    this.baseFossil = this.bestFossil(renewable);
    this.baseConsumption = this.baseFossil + renewable;
    this.unit = this.baseConsumption ** (1 - riskAversion);
    const utility = riskAversion === 1 ? Math.log(this.baseConsumption) : this.unit / (1 - riskAversion);
    this.baseWelfare = utility - this.costBetween(0, this.baseFossil);
  }

  /** Renewable output, plus what is left of the store. */
  available(stored: number, weather: number): number {
    return weather * this.economy.renewableCapacity + this.economy.retention * stored;
  }

  /** Welfare less `baseWelfare`, in `unit`s. It keeps its digits whatever the unit of energy, and as γ nears 1. */
  reward(consumption: number, fossil: number): number {
    if (!(consumption > 0)) return -Infinity;
    const power = 1 - this.economy.riskAversion;
    const growth = Math.log(consumption / this.baseConsumption);
    const utility = power === 0 ? growth : Math.expm1(power * growth) / power;
    return utility - this.costBetween(this.baseFossil, fossil) / this.unit;
  }

  /** The value in utility of a sum of discounted rewards over all periods. */
  lifetimeValue(rewards: number): number {
    return this.unit * rewards + this.baseWelfare / (1 - this.economy.discountFactor);
  }

  marginalUtility(consumption: number): number {
    return Math.exp(-this.economy.riskAversion * Math.log(consumption));
  }

  marginalCost(fossil: number): number {
    const { linearCost, quadraticCost, cubicCost } = this.economy.fossil;
    return linearCost + fossil * (quadraticCost + fossil * cubicCost);
  }

  /** The consumption whose marginal utility is `price`. */
  demand(price: number): number {
    return price > 0 ? Math.exp(-Math.log(price) / this.economy.riskAversion) : Infinity;
  }

  /** The fossil output whose marginal cost is `price`, or the nearer limit. */
  supply(price: number): number {
    const { min, max, linearCost, quadraticCost, cubicCost } = this.economy.fossil;
    const margin = price - linearCost;
    if (margin <= 0) return min;
    return clamp((2 * margin) / (quadraticCost + Math.sqrt(quadraticCost ** 2 + 4 * cubicCost * margin)), min, max);
  }

  /**
   * The best fossil output beside `other` energy, which is negative when fossil output fills the store. Between the
   * limits it is the root of Q + other − demand(marginalCost(Q)), which rises with a slope of at least 1.
   */
  bestFossil(other: number): number {
    const { riskAversion, fossil } = this.economy;
    let { min: low, max: high } = fossil;
    if (low + other >= this.demandAtMin) return low;
    if (high + other <= this.demandAtMax) return high;
    let output = (low + high) / 2;
    let move = Infinity;
    for (let step = 0; step < MOST_STEPS && move > 1e-13 * output; step++) {
      const price = this.marginalCost(output);
      const wanted = this.demand(price);
      const excess = output + other - wanted;
      if (excess > 0) high = output;
      else low = output;
      const slope = 1 + (wanted * (fossil.quadraticCost + 2 * fossil.cubicCost * output)) / (riskAversion * price);
      const newton = output - excess / slope;
      const isSafe = newton >= low && newton <= high && Math.abs(newton - output) < move / 2;
      const next = isSafe ? newton : (low + high) / 2;
      move = Math.abs(next - output);
      output = next;
      // The error after a Newton step is of the order of its square.
      if (isSafe && move < 1e-8 * Math.min(output, wanted) * Math.min(1, riskAversion)) break;
    }
    return output;
  }

  private costBetween(from: number, to: number): number {
    const { linearCost, quadraticCost, cubicCost } = this.economy.fossil;
    const meanSquare = (from * from + from * to + to * to) / 3;
    return (to - from) * (linearCost + (quadraticCost * (from + to)) / 2 + cubicCost * meanSquare);
  }
}

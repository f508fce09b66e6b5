// Minimises the Hamiltonian of one step for every value of stored energy at once. The battery's net inflow rises with
// that value, piecewise linearly: value = price of (demand + margin + inflow) + the battery's own marginal cost.
import type { Problem } from "../problem.js";
import { SupplyCurve } from "./supply-curve.js";

/**
 * A battery that is free to use can have many optimal plans. Giving it this share of the problem's cost scale picks the
 * one that uses it least, and keeps the curve continuous.
 */
const TIE_BREAK = 1e-12;

/** Piece k lies between knots k − 1 and k, so pieces 0 and `count` are the two tails. */
export class FlowCurve {
  count = 0;
  /** The value of a MWh charged, at each knot. */
  readonly value = new Float64Array(8);
  /** Charge less discharge, at each knot. */
  readonly inflowMW = new Float64Array(8);
  /** d inflow / d value on each piece. */
  readonly slope = new Float64Array(9);
  readonly supply: SupplyCurve;
  private readonly price = new Float64Array(8);
  /** d price / d inflow on each piece. */
  private readonly steepness = new Float64Array(9);
  /** The inflows at which the battery's marginal cost changes, and its slope below each and above the last. */
  private readonly stops: Float64Array;
  private readonly wear: Float64Array;

  constructor(private readonly problem: Problem) {
    const { cost, costScale, limits } = problem;
    const wearOf = (squared: number): number => 2 * Math.max(squared, TIE_BREAK * costScale);
    this.supply = new SupplyCurve(problem);
    this.stops = Float64Array.of(-limits.dischargeMW, 0, limits.chargeMW);
    this.wear = Float64Array.of(Infinity, wearOf(cost.discharge), wearOf(cost.charge), Infinity);
  }

  /** Moves to step `t`, by merging the supply curve's knots with the battery's. */
  build(t: number): void {
    const { supply, stops, wear } = this;
    const { loadMW, price, steepness } = supply;
    const targetMW = this.problem.demandMW[t] + this.problem.marginMW;
    supply.build(t);
    this.count = 0;
    this.steepness[0] = steepness[0];
    this.slope[0] = stops[0] === -Infinity ? 1 / (steepness[0] + wear[1]) : 0;
    let next = 0;
    for (let side = 0; side < 3; side++) {
      const stop = stops[side];
      for (; next < supply.count && loadMW[next] - targetMW < stop; next++) {
        if (side > 0) this.addKnot(loadMW[next] - targetMW, price[next], steepness[next + 1], wear[side]);
      }
      if (!Number.isFinite(stop)) continue;
      const last = next > 0 ? next - 1 : 0;
      const stopPrice = price[last] + steepness[next] * (stop - (loadMW[last] - targetMW));
      this.addKnot(stop, stopPrice, steepness[next], wear[side + 1]);
    }
  }

  /** The piece that holds a value. */
  pieceAt(value: number): number {
    let piece = 0;
    while (piece < this.count && this.value[piece] < value) piece++;
    return piece;
  }

  /** Charge less discharge at a value on a piece, MW. */
  inflowAt(piece: number, value: number): number {
    const knot = this.nearerKnot(piece, value);
    return this.inflowMW[knot] + this.slope[piece] * (value - this.value[knot]);
  }

  /** The marginal cost of demand at a value on a piece. */
  priceAt(piece: number, value: number): number {
    const knot = this.nearerKnot(piece, value);
    return this.price[knot] + this.steepness[piece] * this.slope[piece] * (value - this.value[knot]);
  }

  /** The ends of a piece can be many orders of magnitude apart, and the far one would cost digits. */
  private nearerKnot(piece: number, value: number): number {
    if (piece === 0) return 0;
    return piece === this.count || value - this.value[piece - 1] < this.value[piece] - value ? piece - 1 : piece;
  }

  private addKnot(inflowMW: number, price: number, steepnessAbove: number, wearAbove: number): void {
    const knot = this.count++;
    const value = price + inflowMW * this.wear[inflowMW < 0 ? 1 : 2];
    this.value[knot] = knot > 0 && value < this.value[knot - 1] ? this.value[knot - 1] : value;
    this.inflowMW[knot] = inflowMW;
    this.price[knot] = price;
    this.steepness[knot + 1] = steepnessAbove;
    this.slope[knot + 1] = 1 / (steepnessAbove + wearAbove);
  }
}

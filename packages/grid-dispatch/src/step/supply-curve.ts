// The marginal cost of covering a load in one step from gas, wind and solar, or by falling short of it. A source that
// costs c·MW² gives price/2c MW until it reaches its limit, so the curve is piecewise linear with at most five knots.
import type { Problem } from "../problem.js";

const [WIND, SOLAR, GAS] = [0, 1, 2];

export class SupplyCurve {
  count = 0;
  readonly loadMW = new Float64Array(5);
  readonly price = new Float64Array(5);
  /** d price / d load below each knot, and last above them all. */
  readonly steepness = new Float64Array(6);
  /** Each source's limit, its MW per unit of price (infinite if it is free), and the price that exhausts it. */
  private readonly limitMW = new Float64Array(3);
  private readonly response = new Float64Array(3);
  private readonly fullPrice = new Float64Array(3);
  /** The sources that have a cost, in the order in which they run out. */
  private readonly order = new Uint8Array(3);
  private costly = 0;
  private freeMW = 0;

  constructor(private readonly problem: Problem) {}

  /** Moves to step `t`. */
  build(t: number): void {
    const { cost, limits, windAvailableMW, solarAvailableMW } = this.problem;
    const { loadMW, price, steepness, order, limitMW, response, fullPrice } = this;
    const wind = windAvailableMW[t];
    const solar = solarAvailableMW[t];
    this.costly = 0;
    this.freeMW = 0;
    this.offer(WIND, wind, (wind * wind) / (2 * cost.wind));
    this.offer(SOLAR, solar, (solar * solar) / (2 * cost.solar));
    this.offer(GAS, limits.gasMW, 1 / (2 * cost.gas));

    // The first knot is at no load and no price. Below it, the surplus can only be borne as imbalance.
    steepness[0] = 2 * cost.balance;
    steepness[1] = 0;
    const shortfallResponse = 1 / steepness[0];
    let count = 1;
    let exhaustedMW = this.freeMW;
    if (exhaustedMW < Infinity && shortfallResponse < Infinity) {
      if (exhaustedMW > 0) {
        loadMW[1] = exhaustedMW;
        price[count++] = 0;
      }
      for (let rank = 0; ; rank++) {
        let running = shortfallResponse;
        for (let later = rank; later < this.costly; later++) running += response[order[later]];
        steepness[count] = 1 / running;
        if (rank === this.costly || fullPrice[order[rank]] === Infinity) break;
        price[count] = fullPrice[order[rank]];
        loadMW[count] = exhaustedMW + running * price[count];
        exhaustedMW += limitMW[order[rank]];
        count++;
      }
    }
    this.count = count;
  }

  /** Writes the wind, solar and gas power that cover a load, given its price. Of the free sources, gas runs last. */
  share(loadMW: number, price: number, outputMW: Float64Array): void {
    const { limitMW, response } = this;
    let freeWeatherMW = 0;
    for (let source = WIND; source < GAS; source++) if (response[source] === Infinity) freeWeatherMW += limitMW[source];
    for (let source = WIND; source <= GAS; source++) {
      let wanted = price * response[source];
      if (response[source] === Infinity && price === 0) {
        wanted = source === GAS ? loadMW - freeWeatherMW : (loadMW / freeWeatherMW) * limitMW[source];
      }
      outputMW[source] = wanted > 0 ? Math.min(wanted, limitMW[source]) : 0;
    }
  }

  private offer(source: number, limitMW: number, response: number): void {
    const { order, fullPrice } = this;
    const isOnOffer = limitMW > 0 && response > 0;
    this.limitMW[source] = limitMW;
    this.response[source] = isOnOffer ? response : 0;
    if (!isOnOffer) return;
    if (response === Infinity) {
      this.freeMW += limitMW;
      return;
    }
    fullPrice[source] = limitMW / response;
    let rank = this.costly++;
    for (; rank > 0 && fullPrice[order[rank - 1]] > fullPrice[source]; rank--) order[rank] = order[rank - 1];
    order[rank] = source;
  }
}

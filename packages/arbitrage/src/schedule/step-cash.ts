import type { Battery } from "../battery.js";
import { leastPowerMW, mostPowerMW } from "../problem/meter.js";
import type { Problem } from "../problem/problem.js";
import { Curve } from "./curve.js";
import { isConcave } from "./curve-shape.js";
import { MeterCash, type Tangents } from "./meter-cash.js";
import { levelResolution, levelSlack } from "./rounding.js";

/**
 * One step's cash, less the cost of discharge, as a function of the energy released from the store. One object is
 * moved from step to step, so that the solver's loops allocate nothing.
 */
export class StepCash {
  /** Charging is to the left of 0, which is a breakpoint if the store may idle. */
  readonly curve: Curve;
  isConcave = true;
  /** The share of the level that self-discharge leaves. */
  kept = 1;
  private leastMW = 0;
  private mostMW = 0;
  /** The MWh that one MW adds to the store in this step, and that it takes. */
  private rise = 0;
  private fall = 0;
  private hours = 0;
  private meter: MeterCash | undefined;
  /** A copy with one layout, whatever keys the battery has, keeps each step on the compiler's fast path. */
  private readonly store: Pick<Battery, "energyMWh" | "chargeEfficiency" | "dischargeEfficiency">;
  /** Whether the direction of the store's power limits that of the grid's. Only then can the cash jump. */
  readonly hasRules: boolean;

  constructor(
    private readonly problem: Problem,
    private readonly tangents?: Tangents,
  ) {
    const { site, energyMWh, chargeEfficiency, dischargeEfficiency } = problem.battery;
    this.store = { energyMWh, chargeEfficiency, dischargeEfficiency };
    this.curve = new Curve(levelResolution(problem.battery));
    this.hasRules = site !== undefined && !(site.chargeFromGrid && site.dischargeToGrid);
  }

  /** Returns false if no power keeps within the step's limits. */
  moveTo(t: number): boolean {
    const { problem, curve, store } = this;
    if (problem.hours[t] !== this.hours) this.setHours(problem.hours[t]);
    const price = problem.importPrice[t];
    const hasOnePrice = price === problem.exportPrice[t] && problem.curtailableMW[t] === 0 && !this.tangents;
    const isOpen = problem.importLimitMW[t] === Infinity && problem.exportLimitMW[t] === Infinity && !this.hasRules;
    if (!(hasOnePrice && isOpen)) return this.meetMeter(t);

    // With nothing in the way there are two pieces. No move can exceed the store, and more would only cost digits.
    const rise = Math.min(problem.chargeMW[t] * this.rise, store.energyMWh);
    const fall = Math.min(problem.dischargeMW[t] * this.fall, store.energyMWh);
    const buy = price / store.chargeEfficiency;
    const sell = (price - problem.dischargeCostPerMWh[t]) * store.dischargeEfficiency;
    this.leastMW = -problem.chargeMW[t];
    this.mostMW = problem.dischargeMW[t];
    curve.begin(-rise, price * this.hours * (problem.generationMW[t] - problem.loadMW[t]) - buy * rise);
    // Written in place, since this is the solver's most travelled path.
    const { x, slope } = curve;
    let last = 0;
    if (rise > 0) {
      slope[last++] = buy;
      x[last] = 0;
    }
    if (fall > 0) {
      slope[last++] = sell;
      x[last] = fall;
    }
    curve.last = last;
    this.isConcave = sell <= buy || rise === 0 || fall === 0;
    return true;
  }

  /** The power that releases so much. Rounding is removed from idle and from the limits. */
  powerFor(releasedMWh: number): number {
    const { resolution } = this.curve;
    if (Math.abs(releasedMWh) <= resolution && this.leastMW <= 0 && this.mostMW >= 0) return 0;
    if (releasedMWh >= this.releasedBy(this.mostMW) - resolution) return this.mostMW + 0;
    if (releasedMWh <= this.releasedBy(this.leastMW) + resolution) return this.leastMW + 0;
    return releasedMWh / (releasedMWh > 0 ? this.fall : this.rise);
  }

  private releasedBy(powerMW: number): number {
    return powerMW * (powerMW > 0 ? this.fall : this.rise);
  }

  private setHours(hours: number): void {
    const { battery } = this.problem;
    this.hours = hours;
    // The floor keeps division by `kept` finite.
    this.kept = Math.max((1 - battery.selfDischargePerHour) ** hours, 1e-100);
    this.rise = hours * battery.chargeEfficiency;
    this.fall = hours / battery.dischargeEfficiency;
  }

  private meetMeter(t: number): boolean {
    const { problem, curve, hours, store } = this;
    this.leastMW = leastPowerMW(problem, t);
    this.mostMW = mostPowerMW(problem, t);
    const high = Math.min(this.mostMW, store.energyMWh / this.fall);
    let low = Math.max(this.leastMW, -store.energyMWh / this.rise);
    if ((low - high) * hours > levelSlack(store)) return false;
    // A limit that rounding alone keeps from idling allows it.
    if (low > 0 && low * this.fall <= curve.resolution) low = this.leastMW = 0;
    low = Math.min(low, high);

    this.meter ??= new MeterCash(problem, this.tangents, curve.resolution / Math.max(this.fall, 1));
    const cost = problem.dischargeCostPerMWh[t];
    let cash = this.meter.between(t, low, this.hasRules ? Math.min(high, Math.max(low, 0)) : high, low);
    curve.begin(this.releasedBy(low), hours * (valueAt(cash, low) - cost * Math.max(low, 0)));
    if (low < 0) this.addPieces(cash, low, Math.min(high, 0), 1 / store.chargeEfficiency, 0);
    if (this.hasRules && low <= 0 && high >= 0) {
      // An idle store is under neither rule, so the site may do better than with the least charge or discharge.
      const charging = valueAt(cash, 0);
      const idle = valueAt(this.meter.between(t, 0, 0, 0), 0);
      curve.leastJump = 1e-12 * hours * (Math.abs(idle) + Math.abs(problem.importPrice[t]) * (high - low));
      curve.jump(hours * (idle - charging));
      if (high > 0) cash = this.meter.between(t, 0, high, 1);
      if (high > 0) curve.jump(hours * (valueAt(cash, 0) - idle));
    } else if (this.hasRules && low > 0) cash = this.meter.between(t, low, high, 1);
    if (high > 0) this.addPieces(cash, Math.max(low, 0), high, store.dischargeEfficiency, cost);
    this.isConcave = isConcave(curve);
    return true;
  }

  /** Restates the meter's cash between two powers of one sign, from per MWh at the meter to per MWh in the store. */
  private addPieces({ x, slope, first, last }: Curve, low: number, high: number, factor: number, cost: number): void {
    const { curve } = this;
    const start = curve.last;
    for (let i = first, isDone = false; !isDone; i++) {
      isDone = i >= last - 1 || x[i + 1] >= high;
      if (!isDone && x[i + 1] <= low) continue;
      const released = this.releasedBy(isDone ? high : x[i + 1]);
      if (released - curve.x[curve.last] > curve.resolution)
        curve.push(released, ((i < last ? slope[i] : 0) - cost) * factor);
      else if (curve.last > start) curve.x[curve.last] = released;
    }
  }
}

/** The value of a curve that has no jump. */
function valueAt({ x, slope, first, last, base }: Curve, at: number): number {
  let value = base;
  for (let i = first; i < last && x[i] < at; i++) value += slope[i] * (Math.min(x[i + 1], at) - x[i]);
  return value;
}

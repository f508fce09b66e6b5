import type { Battery } from "../battery.js";

/**
 * One step's limits and prices, restated per MWh inside the store. One object is moved from step to step, so that
 * the solver's loops allocate nothing.
 */
export class StepTerms {
  /** The share of the level that self-discharge leaves. */
  kept = 1;
  /** The most that charging can add, MWh. */
  rise = 0;
  /** The most that discharging can remove, MWh. */
  fall = 0;
  /** What it costs to add one MWh. */
  buy = 0;
  /** What removing one MWh earns, after wear. At prices far enough below zero it exceeds `buy`. */
  sell = 0;
  /** A move must beat idling by more than rounding: charging pays only where a stored MWh is worth more than this. */
  chargeAbove = 0;
  /** Discharging pays only where a stored MWh is worth this or less. */
  dischargeUpTo = 0;
  private hours = 0;

  constructor(private readonly battery: Battery) {}

  moveTo(hours: number, price: number): this {
    const { battery } = this;
    if (hours !== this.hours) {
      this.hours = hours;
      // The floor keeps division by `kept` finite.
      this.kept = Math.max((1 - battery.selfDischargePerHour) ** hours, 1e-100);
      this.rise = battery.chargeMW * hours * battery.chargeEfficiency;
      this.fall = (battery.dischargeMW * hours) / battery.dischargeEfficiency;
    }
    this.buy = price / battery.chargeEfficiency;
    this.sell = (price - battery.wearCostPerMWh) * battery.dischargeEfficiency;
    this.chargeAbove = this.buy + PRICE_TIE * Math.abs(this.buy);
    this.dischargeUpTo = this.sell - PRICE_TIE * Math.abs(this.sell) - 1e-300;
    return this;
  }
}

/** Prices closer than this, relative to their size, differ only by rounding and count as a tie. */
export const PRICE_TIE = 1e-13;

/** Levels closer than this differ only by rounding, MWh. */
export function levelResolution(battery: Battery): number {
  return 1e-13 * battery.energyMWh;
}

/** How far a limit may be missed through accumulated rounding and still count as met, MWh. */
export function levelSlack(battery: Battery): number {
  return 1e-10 * battery.energyMWh;
}

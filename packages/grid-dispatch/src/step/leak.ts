/** A share kept that is smaller than this is nothing, and raising it to this keeps its reciprocal finite. */
const LEAST_KEPT = 1e-250;

/** The exact effect of one step on the level: level′ = kept·level + gainHours·(charge − discharge). */
export class Leak {
  /** e^(−εh). */
  kept = 1;
  /** (1 − e^(−εh))/ε, which is h without a leak. */
  gainHours = 0;
  /** The value of a MWh charged during the step, as a share of the costate at its end: gainHours/h. */
  worth = 1;
  private hours = 0;

  constructor(private readonly perHour: number) {}

  /** Moves to a step of this length. */
  over(hours: number): void {
    if (hours === this.hours) return;
    const decay = this.perHour * hours;
    this.hours = hours;
    this.kept = Math.max(Math.exp(-decay), LEAST_KEPT);
    this.worth = decay > 0 ? -Math.expm1(-decay) / decay : 1;
    this.gainHours = this.worth * hours;
  }
}

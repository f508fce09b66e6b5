import { InfeasibleError } from "@penstock/numerics";
import type { YearTotals } from "./store-run.js";

/** Tuned: between healths this far apart, a straight line gives a battery's profit to a few parts in a thousand. */
const HEALTH_STEP = 0.15;

/** A year at one health, and the health that its cycles cost. */
export interface FadedYear extends YearTotals {
  cycleLoss: number;
}

/** What a year brings at each health. Each health is solved at most once. */
export class FadedYears {
  private readonly solved = new Map<number, FadedYear | InfeasibleError>();
  interpolated = false;

  constructor(
    asNew: FadedYear,
    private readonly solve: (health: number) => Promise<FadedYear>,
  ) {
    this.solved.set(1, asNew);
  }

  get healths(): number[] {
    return [...this.solved.keys()].sort((a, b) => b - a);
  }

  /** The year, or the reason why a store of that health cannot keep to its limits. */
  async solvedAt(health: number): Promise<FadedYear | InfeasibleError> {
    const year = this.solved.get(health) ?? (await this.solve(health).catch(keepInfeasible));
    this.solved.set(health, year);
    return year;
  }

  /** The same, on a straight line between the nearest of a few healths from 1 down to `least`. */
  async scaledAt(health: number, least: number): Promise<FadedYear | InfeasibleError> {
    const steps = Math.max(1, Math.ceil((1 - least) / HEALTH_STEP - 1e-9));
    const healthAt = (step: number): number => +(1 - ((1 - least) * step) / steps).toFixed(12);
    if (health === 1) return this.solvedAt(1);
    const place = ((1 - health) / (1 - least)) * steps;
    const step = Math.min(Math.floor(place), steps - 1);
    const above = await this.solvedAt(healthAt(step));
    const below = await this.solvedAt(healthAt(step + 1));
    if (above instanceof InfeasibleError || below instanceof InfeasibleError) return this.solvedAt(health);
    this.interpolated = true;
    const between = (key: keyof FadedYear): number => above[key] + (place - step) * (below[key] - above[key]);
    return {
      profit: between("profit"),
      runningCost: between("runningCost"),
      deliveredMWh: between("deliveredMWh"),
      cycles: between("cycles"),
      cycleLoss: between("cycleLoss"),
    };
  }
}

function keepInfeasible(error: unknown): InfeasibleError {
  if (error instanceof InfeasibleError) return error;
  throw error;
}

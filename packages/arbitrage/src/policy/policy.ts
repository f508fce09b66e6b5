import type { PriceSeries } from "@penstock/numerics";
import type { Battery } from "../battery.js";

/** A market's steps, in order of time. A `Market` of `@penstock/market-data` that has prices serves as it is. */
export interface MarketSeries extends PriceSeries {
  /** When each step starts, in milliseconds since 1970 UTC. */
  readonly startMs: ArrayLike<number>;
  readonly demandMW?: ArrayLike<number>;
  readonly windMW?: ArrayLike<number>;
  readonly solarMW?: ArrayLike<number>;
  /** The IANA zone of the market's clock. Default "UTC". */
  readonly zone?: string;
  /** What could be known as each step starts, where that differs. Policies see this, and are settled on `price`. */
  readonly known?: Readonly<Partial<Record<"price" | "demandMW" | "windMW" | "solarMW", ArrayLike<number>>>>;
  /** The same for a store's series, by key, such as "tariff.import.price". */
  readonly knownSeries?: Readonly<Record<string, ArrayLike<number>>>;
}

/** One step of a `MarketSeries`. */
export interface Observation {
  readonly startMs: number;
  readonly hours: number;
  readonly price: number;
  readonly demandMW?: number;
  readonly windMW?: number;
  readonly solarMW?: number;
  /** With a site: its load and generation in this step. */
  readonly loadMW?: number;
  readonly generationMW?: number;
}

/** A way to run a store without knowing later prices. */
export interface Policy {
  /**
   * The power wanted in this step, in MW at the grid connection; positive is discharge. Steps come in order of time.
   *
   * @param levelMWh The level at the start of the step.
   */
  decide(now: Observation, levelMWh: number): number;
  /** What the user should know about how the policy was fitted. */
  readonly warnings?: readonly string[];
}

/** Makes a policy for a store from the steps before it starts to trade. */
export type PolicyFitter = (battery: Battery, history: MarketSeries) => Policy;

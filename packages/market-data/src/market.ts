import type { Assumption } from "./open-choice.js";
import type { Role } from "./role.js";

export { ROLES, type Role } from "./role.js";

/** The field of a {@link Market} that holds each role. */
export const FIELDS = { price: "price", demand: "demandMW", wind: "windMW", solar: "solarMW" } as const;

/** How one file was read. */
export interface MarketSource {
  /** The file's name, as it was given. */
  file: string;
  /** The publisher's layout, such as "AEMO", or "general". */
  layout: string;
  /** The zone that the file's times were read in, or "as written" when they carry their own offsets. */
  zone: string;
  /** The column taken for each role, and the unit it was written in, such as "EUR/MWh" or "kW". */
  series: Partial<Record<Role, { column: string; unit: string }>>;
  /** The key of the scenario that names the file, such as "site.load", unless it is the market's own. */
  key?: string;
}

/** Series over the same consecutive steps, oldest first, with no gaps. */
export interface Market {
  /** The start of each step, in milliseconds since 1970 UTC. */
  startMs: Float64Array;
  /** The length of each step, in hours. Steps may differ in length. */
  hours: Float64Array;
  /** In `currency` per MWh. */
  price?: Float64Array;
  demandMW?: Float64Array;
  windMW?: Float64Array;
  solarMW?: Float64Array;
  /** The market's clock, as an IANA zone: use it for time of day and for months. */
  zone: string;
  /** An ISO 4217 code such as "EUR", or null when the files do not say. */
  currency: string | null;
  /** True for made-up data, which a report must label so. */
  synthetic: boolean;
  sources: MarketSource[];
  warnings: string[];
  /** The warnings that an option would settle, each with that option and its choices. */
  assumptions?: Assumption[];
  /**
   * What could be known as each step starts, for the series in which that differs from the best values. A gap holds
   * the last value before it, a power spread from longer steps shows the last that has ended, and an average shows its
   * first part. It is NaN while nothing is known yet.
   */
  known?: Pick<Market, "price" | "demandMW" | "windMW" | "solarMW">;
  /** The same for a scenario's series, by their keys, such as "site.load". A power is seen from its step's start. */
  knownSeries?: Record<string, Float64Array>;
  /** The name of a column of demand or load that was not asked for, in a file of no market's layout. */
  unreadDemand?: string;
  /** True when `zone` rests only on the offsets in the times, which do not tell how the clock runs in other seasons. */
  zoneGuessed?: boolean;
  /** True when a file gives no year or stitches several. Its dates then have a stand-in year, and keep standard time. */
  typicalYear?: boolean;
}

/** A {@link Market} that is known to hold these roles: `MarketWith<"price">` has `price`. */
export type MarketWith<R extends Role> = Market & Record<(typeof FIELDS)[R], Float64Array>;

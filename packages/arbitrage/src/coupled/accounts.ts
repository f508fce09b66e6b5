/** What one reserve market comes to. */
export interface ReserveAccount {
  name: string;
  /** What standing ready earns. */
  revenue: number;
  /** What called energy earns at the market's price, less what it costs. */
  calledRevenue: number;
  steps: {
    heldMW: Float64Array;
    /** Per MW per hour, also where the market pays by the block. */
    price: Float64Array;
  };
}

/** The cycles of one calendar day or year. */
export interface CyclesUsed {
  /** The index of its first step. */
  firstStep: number;
  cycles: number;
  /** The cap; for a part year, its share. */
  allowed: number;
}

/** Cycles against their caps. A list is empty without its cap. */
export interface WarrantyAccount {
  days: CyclesUsed[];
  years: CyclesUsed[];
}

/** The highest import of one calendar month. */
export interface MonthlyPeak {
  /** The index of its first step. */
  firstStep: number;
  importMW: number;
  /** With no store. */
  importWithoutMW: number;
}

/** What the owner would gain over the run if one limit were higher. Its unit is a cycle, or a MW. */
export interface LimitWorth {
  limit: "warranty.cyclesPerDay" | "warranty.cyclesPerYear" | "site.importLimitMW" | "site.exportLimitMW";
  /** The gain from one whole unit more. */
  oneMore: number;
  /** The gain per unit from the first little more. */
  atMargin: number;
}

import type { Color } from "@penstock/report";

/** What the pages show of a policy's result, for any kind of store. */
export interface Account {
  readonly profit: number;
  readonly endValue?: number;
  readonly capture: number | null;
  readonly cycles?: number;
  readonly bestTenDaysShare?: number | null;
  readonly months: readonly { month: string; profit: number }[];
  readonly steps: { powerMW: Float64Array; operatingCost: Float64Array; profit?: Float64Array };
}

export type Named<Each extends Account = Account> = Each & { key: string; label: string; color: Color };

/** In the order of the tables. */
const STYLES: Record<string, [label: string, color: Color]> = {
  perfectForesight: ["Perfect foresight", "gray"],
  adaptive: ["Adaptive", "blue"],
  builtInForecast: ["Penstock's forecast", "red"],
  selfConsumption: ["Self-consumption", "purple"],
  yesterday: ["Yesterday's prices", "purple"],
  thresholds: ["Thresholds", "orange"],
  clock: ["Clock", "green"],
};

/** The ceiling and the policies, as every table and chart shows them. */
export function accountsOf<Each extends Account>(backtest: {
  ceiling: Omit<Each, "capture">;
  policies: { adaptive: Each } & Partial<Record<string, Each>>;
}): Named<Each>[] {
  const { ceiling, policies } = backtest;
  const perfectForesight = { ...ceiling, capture: policies.adaptive.capture === null ? null : 1 } as Each;
  return Object.entries(STYLES).flatMap(([key, [label, color]]) => {
    const account = key === "perfectForesight" ? perfectForesight : policies[key];
    return account ? [{ ...account, key, label, color }] : [];
  });
}

import * as z from "zod";
import { type FinanceOptions, financeSchema } from "./finance.js";

/** A store of any kind, as its buyer sees it. */
export interface Investment {
  /** The size that `capitalCostPerMWh` is paid on. */
  energyMWh: number;
  /** The size that `capitalCostPerMW` is paid on. */
  powerMW: number;
  finance: FinanceOptions;
}

export const investmentSchema = z.strictObject({
  energyMWh: z.number().positive().max(1e15),
  powerMW: z.number().min(0).max(1e15),
  finance: financeSchema,
});

export type CheckedInvestment = z.output<typeof investmentSchema>;

export function capitalCostOf({ finance, energyMWh, powerMW }: CheckedInvestment): number {
  return finance.capitalCost + finance.capitalCostPerMWh * energyMWh + finance.capitalCostPerMW * powerMW;
}

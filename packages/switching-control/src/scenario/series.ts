import type { DiffusionSeries } from "@penstock/diffusion-fundamentals";

/** Excess demand in MW as `x`, and perhaps the price per MWh in the same steps. */
export interface SwitchingSeries extends DiffusionSeries {
  readonly price?: ArrayLike<number>;
}

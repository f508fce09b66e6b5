import { numberIn } from "@penstock/numerics";

/** Far above any real store, and low enough that no product of two inputs overflows. */
export const LARGEST = 1e12;

export const amount = numberIn(0, LARGEST);
export const signedAmount = numberIn(-LARGEST, LARGEST);

import * as z from "zod";

/** Far above any real store, and low enough that no product of two inputs overflows. */
export const LARGEST = 1e12;

export const amount = z.number().min(0).max(LARGEST);
export const signedAmount = z.number().min(-LARGEST).max(LARGEST);

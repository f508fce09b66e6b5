import * as z from "zod";

const share = z.number().min(0).max(1);

/** How wavelet grid adaptation runs. The thresholds, stopping rule and first grid default to those of Schäfer et al. */
export const waveletSchema = z.strictObject({
  deletion: share
    .default(0.0001)
    .describe("Drop boundary coefficients up to this share of the norm of all; 0 drops none"),
  insertion: share
    .default(0.7)
    .describe("Refine the largest boundary coefficients that make up this share of their norm; 1 refines all"),
  tolerance: share.default(0.01).describe("Stop when an iteration changes the objective by less than this share"),
  startDofs: z.int().min(1).default(4).describe("Degrees of freedom of the first grid"),
  patience: z
    .int()
    .min(1)
    .default(1)
    .describe("Iterations in a row that must fall within the tolerance; 1 is the paper's rule"),
  localSearch: z.boolean().default(true).describe("Finish with a local search in which every step is free"),
  timeLimitSeconds: z
    .number()
    .positive()
    .default(120)
    .describe("Return the best plan so far after this long, in seconds"),
});

/** The settings of wavelet grid adaptation, as given. Every key has a default. */
export type WaveletOptions = z.input<typeof waveletSchema>;

/** The settings with their defaults filled in. */
export type WaveletSettings = z.output<typeof waveletSchema>;

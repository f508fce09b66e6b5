/** The largest file that is read, in bytes: 256 MiB. Ten years of five-minute prices take about 50 MB. */
export const MAX_FILE_BYTES = 256 * 2 ** 20;

/** The most steps in a market: 47 years of five-minute steps. */
export const MAX_STEPS = 5_000_000;

/** The largest file that is read, in bytes: 256 MiB. Ten years of five-minute prices take about 50 MB. */
export const MAX_FILE_BYTES = 256 * 2 ** 20;

/** The most that a workbook or zip archive may unpack to. */
export const MAX_UNPACKED_BYTES = 400 * 2 ** 20;

/** The most rows in one file. */
export const MAX_ROWS = 10_000_000;

/** The longest row of text, in characters. */
export const MAX_ROW_LENGTH = 2 ** 20;

/** The most columns in a table, as in Excel. */
export const MAX_COLUMNS = 16_384;

/** The most cells in a workbook, counting the empty ones inside each sheet's rectangle, or in a plain table. */
export const MAX_CELLS = 30_000_000;

/** The most steps in a market: 47 years of five-minute steps. */
export const MAX_STEPS = 5_000_000;

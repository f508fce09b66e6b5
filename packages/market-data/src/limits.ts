/** The largest file that is read, in bytes: 500 MiB. Ten years of five-minute prices take about 50 MB. */
export const MAX_FILE_BYTES = 500 * 2 ** 20;

/** The most that a workbook or an archive may unpack to. */
export const MAX_UNPACKED_BYTES = 500 * 2 ** 20;

/** The largest JSON or XML file. It is held whole, at many times its size. */
export const MAX_DOCUMENT_BYTES = 64 * 2 ** 20;

/** The deepest nesting in JSON or XML. */
export const MAX_DEPTH = 64;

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

/** The most values of a column that each get a market. */
export const MAX_MARKETS = 50_000;

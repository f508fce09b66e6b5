import { renderCsv } from "@penstock/report";

const ROWS_PER_CHUNK = 2048;

/** Columns of equal length: arrays, typed arrays or `IsoInstants`. */
export type Columns = Record<
  string,
  { readonly length: number; slice(from: number, to: number): ArrayLike<number | string | boolean | null> }
>;

/** What `renderCsv` gives, a few rows at a time. Use it for any table that has a row for each step. */
export function csvChunks(columns: Columns): Iterable<string> {
  const rows = (from: number, to: number): string =>
    renderCsv(Object.fromEntries(Object.entries(columns).map(([name, column]) => [name, column.slice(from, to)])));
  return {
    *[Symbol.iterator]() {
      const header = rows(0, 0);
      yield header;
      const count = Math.max(...Object.values(columns).map(({ length }) => length));
      for (let from = 0; from < count; from += ROWS_PER_CHUNK)
        yield rows(from, from + ROWS_PER_CHUNK).slice(header.length);
    },
  };
}

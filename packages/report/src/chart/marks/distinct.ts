/** The different coordinates in some columns, ascending and without gaps. */
export function distinct(columns: readonly Float64Array[]): Float64Array {
  const seen = new Set<number>();
  for (const column of columns) for (const value of column) if (!Number.isNaN(value)) seen.add(value);
  return Float64Array.from(seen).sort();
}

/** The values of a table's series, by column and then by row. They tell a placeholder or a copy from real data. */
export type Values = readonly Float64Array[];

/** Whether any series has a value in a row. */
export function hasValue(values: Values, row: number): boolean {
  for (const column of values) if (!Number.isNaN(column[row])) return true;
  return false;
}

/** An instant as ISO text in UTC, with milliseconds only if it has any: "2024-03-31T01:00:00Z". */
export function isoInstant(ms: number): string {
  return new Date(ms).toISOString().replace(".000", "");
}

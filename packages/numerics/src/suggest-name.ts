import { distance } from "fastest-levenshtein";

/**
 * The cure for a name that is not among `known`: the nearest one if it looks like a slip, or else the whole list.
 *
 * @example suggestName("energyMwh", ["energyMWh", "chargeMW"]) // 'Did you mean "energyMWh"?'
 */
export function suggestName(name: string, known: readonly string[]): string {
  const typed = name.toLowerCase();
  let nearest: string | undefined;
  let least = Math.max(1, typed.length / 3) + 0.5;
  for (const candidate of known) {
    const lower = candidate.toLowerCase();
    const edits = distance(typed, lower);
    // A name with its unit left off, such as "energy", counts as one slip.
    const slips = typed.length >= 3 && lower.startsWith(typed) ? Math.min(edits, 1 + edits / 100) : edits;
    if (slips < least) [nearest, least] = [candidate, slips];
  }
  return nearest === undefined ? `Choose from: ${known.join(", ")}.` : `Did you mean "${nearest}"?`;
}

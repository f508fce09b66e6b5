import { InputError } from "@penstock/numerics";
import type { Box, MachineMap, Range, Side } from "./machine-map.js";
import { describeRange, extent, overlap, spread } from "./range.js";

const CHECKED_FLOWS = 257;
/** A shortfall below this share is rounding. */
const NEGLIGIBLE = 1e-7;

/**
 * Warnings for the plant's flows and pressure ratios at which a map never lets its machine run. Corners that the
 * envelope cuts off are the ordinary limits of a machine, and earn none.
 *
 * @throws InputError if the map covers some of the plant's flows but, at those, none of its pressure ratios.
 */
export function coverageWarnings(map: MachineMap, side: Side, duty: Box): string[] {
  const flows = overlap(map.flowKgS, duty.flowKgS);
  if (flows.low > flows.high) return [];
  const sampled = spread(flows, CHECKED_FLOWS).map((flow) => ({ flow, ratios: map.ratioRange(flow) }));
  const open = sampled
    .map(({ flow, ratios }) => ({ flow, ...overlap(ratios, duty.ratio) }))
    .filter(({ low, high }) => low <= high);
  if (open.length === 0) {
    const covered = extent(sampled.flatMap(({ ratios }) => [ratios.low, ratios.high]));
    throw new InputError(
      `${side}.map covers pressure ratios of ${describeRange(covered)} at the machine's flows, but the cavern needs ` +
        `${describeRange(duty.ratio)}. Use a map of the whole train, or change cavern.minBar and cavern.maxBar.`,
    );
  }
  for (const { flow, low, high } of open) {
    const ratio = spread({ low, high }, 5).find((at) => !(map.specificEnergy(flow, at) > 0) && at > 1);
    if (ratio === undefined) continue;
    throw new InputError(
      `${side}.map gives a specific energy that is not positive at ${flow} kg/s and a pressure ratio of ${ratio}. ` +
        "Make the map again from more points.",
    );
  }
  const shortfall = (what: string, covered: Range, needed: Range): string[] =>
    covered.low > needed.low * (1 + NEGLIGIBLE) || covered.high < needed.high * (1 - NEGLIGIBLE)
      ? [
          `${side}.map covers ${what} of only ${describeRange(covered)}, where the plant allows ` +
            `${describeRange(needed)}. The ${side} does not run outside its map; extend the map to use the rest.`,
        ]
      : [];
  return [
    ...shortfall("flows (kg/s)", extent(open.map(({ flow }) => flow)), duty.flowKgS),
    ...shortfall("pressure ratios", extent(open.flatMap(({ low, high }) => [low, high])), duty.ratio),
  ];
}

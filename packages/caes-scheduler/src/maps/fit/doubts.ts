import type { Place } from "../table/points.js";
import type { HeldOutErrors } from "./fit-error.js";

/** Larger held-out errors than these earn a warning. */
const GOOD_ERROR = { specificEnergy: 0.005, envelope: 0.02 };
/** So do fewer held-out points than this. */
const ENOUGH_HELD_OUT = 10;
/** So does a gap between points of more than this share of their range. */
const WIDE_GAP = 0.4;

/** Warnings that a fit is poor, or that its held-out error may flatter it. */
export function doubts({ specificEnergy, maxRatio, minRatio }: HeldOutErrors, points: readonly Place[]): string[] {
  const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;
  const envelope = Math.max(maxRatio.rms, minRatio.rms);
  return [
    specificEnergy.max > GOOD_ERROR.specificEnergy &&
      `Specific energy is out by up to ${percent(specificEnergy.max)} at held-out points, which is more than ` +
        `${percent(GOOD_ERROR.specificEnergy)}. The points may be few, noisy or mistyped; a table map uses them as they are.`,
    specificEnergy.count < ENOUGH_HELD_OUT &&
      `The held-out error rests on only ${specificEnergy.count} of the points, so it is a rough guide. Add more.`,
    wideGap(points, "flow"),
    wideGap(points, "ratio"),
    envelope > GOOD_ERROR.envelope &&
      `The networks' envelope lies about ${percent(envelope)} inside the machine's, whose edge is too ragged for ` +
        "them. A table map follows it exactly.",
  ].filter((doubt) => doubt !== false);
}

function wideGap(points: readonly Place[], quantity: keyof Place): string | false {
  const values = Float64Array.from(points, (point) => point[quantity]).sort();
  const wide = WIDE_GAP * (values[values.length - 1] - values[0]);
  const i = values.findIndex((value, at) => values[at + 1] - value > wide);
  return (
    i >= 0 &&
    `No point has a ${quantity} between ${values[i]} and ${values[i + 1]}, so the held-out error says nothing of the ` +
      "network there. Add points, or use a table map."
  );
}

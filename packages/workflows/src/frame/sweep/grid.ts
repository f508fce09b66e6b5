import { InputError } from "@penstock/numerics";
import { splitAssignment } from "../split-assignment.js";

const MOST_POINTS = 10_000;

export interface SweepAxis {
  key: string;
  values: number[];
}

/** The value of each swept key at one point. */
export type Point = Record<string, number>;

/** Reads each "key=from:to:count". */
export function parseAxes(texts: readonly string[]): SweepAxis[] {
  const axes: SweepAxis[] = [];
  let points = 1;
  for (const text of texts) {
    const [key, range] = splitAssignment("--sweep", text, "energyMWh=1:8:8");
    const parts = range.split(":").map((part) => (part.trim() === "" ? Number.NaN : Number(part)));
    const [from, to, count] = parts;
    if (
      parts.length !== 3 ||
      !Number.isFinite(to - from) ||
      !Number.isInteger(count) ||
      count < (from === to ? 1 : 2)
    ) {
      throw new InputError(`--sweep ${text} needs from:to:count with a whole count of 2 or more, as in ${key}=1:8:8.`);
    }
    if (axes.some((axis) => axis.key === key))
      throw new InputError(`--sweep names ${key} twice. Give each key one range.`);
    points *= count;
    if (points > MOST_POINTS) throw new InputError(`--sweep makes more than ${MOST_POINTS} points. Lower the counts.`);
    // Rounding to the range's own scale gives 0.3 and not 0.30000000000000004.
    const places = Math.min(100, Math.max(0, 13 - Math.ceil(Math.log10(Math.max(Math.abs(from), Math.abs(to))))));
    const between = (i: number): number => Number((from + ((to - from) * i) / (count - 1)).toFixed(places)) + 0;
    axes.push({
      key,
      values: Array.from({ length: count }, (_, i) => (i === 0 ? from : i === count - 1 ? to : between(i))),
    });
  }
  return axes;
}

/** Every combination. The last axis changes fastest. */
export function pointsOf(axes: readonly SweepAxis[]): Point[] {
  return axes.reduce<Point[]>(
    (points, { key, values }) => points.flatMap((point) => values.map((value) => ({ ...point, [key]: value }))),
    [{}],
  );
}

export function pointText(point: Point): string {
  return Object.entries(point)
    .map(([key, value]) => `${key} = ${value}`)
    .join(", ");
}

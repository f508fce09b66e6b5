import type { AreaMark } from "../../document.js";
import { type Frame, type Layer, OPACITY, type Rulers } from "./layer.js";
import { addProbe } from "./probe.js";
import { type Run, slice, summarize } from "./thin.js";
import { fillsFrame, readX, ribbon, stroke, trace, type Vertex } from "./trace.js";

/** The part of an area on one side of zero: where it starts and ends, away from zero. */
interface Tier {
  near: Float64Array;
  far: Float64Array;
  /** The far edge only where the area has a value of its own, so that it is not credited with another's peak. */
  peak: Float64Array;
  sign: number;
  step: boolean;
  color: string;
  x: Float64Array;
}

/** Areas stacked from zero. A long stack shows its means, which still add up, and beyond them its peaks. */
export function areasLayer(marks: readonly AreaMark[], rulers: Rulers, colors: readonly string[]): Layer {
  const count = marks[0].y.length;
  const xs = marks.map((mark) => readX(rulers.x, mark.x, count, mark.step));
  const tiers = [1, -1].flatMap((sign) => {
    const total = new Float64Array(count);
    return marks.flatMap((mark, m) => {
      const edges = pile(mark, total, sign, rulers);
      return edges ? [{ ...edges, sign, x: xs[m], step: mark.step ?? false, color: colors[m] }] : [];
    });
  });

  return (frame) => {
    for (const [m, { y, label }] of marks.entries()) addProbe(frame, { x: xs[m], values: y, label, color: colors[m] });
    const { runs, thinned, span } = slice(xs[0], count, frame.x);
    if (thinned) return drawThinned(frame, tiers, runs, span);
    const drawn = tiers.map(({ x, near, far, step, color }) =>
      ribbon(
        trace(frame, x, runs, step, ({ start }) => [near[start], far[start]]),
        color,
        OPACITY.area,
      ),
    );
    return drawn.join("");
  };
}

function drawThinned(frame: Frame, tiers: readonly Tier[], runs: readonly Run[], span: string): string {
  // How far from zero each run is painted so far, upwards and downwards. Peaks start there, so that no two shades mix.
  const [up, down] = [runs.map(() => NaN), runs.map(() => NaN)];
  const extend = (sign: number, i: number, height: number): [number, number] => {
    const reach = sign > 0 ? up : down;
    const from = reach[i];
    if (Number.isNaN(from) || sign * height > sign * from) reach[i] = height;
    return reach[i] === from ? [NaN, NaN] : [from, reach[i]];
  };
  const means = tiers.map(({ x, near, far, sign }) =>
    trace(frame, x, runs, true, (run, i) => {
      const { mean } = summarize(far, run);
      extend(sign, i, mean);
      return [summarize(near, run).mean, mean];
    }),
  );
  const peaks = tiers.map(({ peak, sign }) =>
    runs.map((run, i) => extend(sign, i, summarize(peak, run)[sign > 0 ? "max" : "min"])),
  );

  if (
    !fillsFrame(
      frame,
      runs.map((_, i) => (up[i] || 0) - (down[i] || 0)),
    ) ||
    (tiers.length > 1 && tiers.some(({ color }) => color !== tiers[0].color))
  ) {
    frame.notes.add(`Areas show the mean of each ${span}, and paler shading its peak.`);
    return [
      ...tiers.map(({ color }, t) =>
        ribbon(
          trace(frame, tiers[t].x, runs, true, (_, i) => peaks[t][i]),
          color,
          OPACITY.range,
        ),
      ),
      ...tiers.map(({ color }, t) => ribbon(means[t], color, OPACITY.area)),
    ].join("");
  }
  frame.notes.add(
    `Areas show the mean of each ${span}${tiers.length > 1 ? ", above and below zero apart" : ""}, and thin lines its peak.`,
  );
  const drawn = tiers.map(({ x, sign, color }, t) => {
    const peak = trace(frame, x, runs, true, (_, i) => [(sign > 0 ? up : down)[i], 0]);
    const mean = means[t].map(([left, , height]): Vertex => [left, height, height]);
    return stroke(peak, color, 0.6) + ribbon(means[t], color, OPACITY.band) + stroke(mean, color, 1.2);
  });
  return drawn.join("");
}

/** Adds an area's values of one sign to the running total. Nothing if it has none. */
function pile(
  { y }: AreaMark,
  total: Float64Array,
  sign: number,
  rulers: Rulers,
): Pick<Tier, "near" | "far" | "peak"> | undefined {
  const has = (side: number): boolean => Array.prototype.some.call(y, (value) => value * side > 0);
  // An area of nothing but zeros counts as positive, so that its axes are still drawn.
  if (!has(sign) && (sign < 0 || has(-1))) return undefined;
  // Zero has no place on a log axis, so there an area rises from the bottom of the frame.
  const locate = (sum: number): number => (sum <= 0 && rulers.y.scale === "log" ? -Infinity : rulers.y.coordinate(sum));
  const zero = locate(0);
  const [near, far, peak] = [0, 1, 2].map(() => new Float64Array(total.length).fill(NaN));
  for (let i = 0; i < total.length; i++) {
    const value = y[i];
    if (value === null || !Number.isFinite(value)) continue;
    near[i] = far[i] = total[i] === 0 ? zero : locate(total[i]);
    if (value * sign <= 0) continue;
    total[i] += value;
    far[i] = peak[i] = locate(total[i]);
  }
  return { near: rulers.y.include(near), far: rulers.y.include(far), peak };
}

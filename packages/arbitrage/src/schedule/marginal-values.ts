import type { Problem } from "../problem/problem.js";
import { Curve } from "./curve.js";
import { noteSlopes, type Slopes } from "./curve-shape.js";
import { levelResolution, levelSlack } from "./rounding.js";
import { traceLevelValue } from "./value-function.js";

/**
 * What one more MWh in the store after each step of an optimal plan would add. Where the rest of the plan has no room
 * for more, it is what one less would cost.
 *
 * A little extra energy is carried forward, while the store has room, to the step that pays most for it: one that
 * can charge less or discharge more. A shortfall is carried likewise to the step that makes it up most cheaply.
 *
 * @param slopes Of each step's cash, at the plan's move. The result is written over them.
 */
export function marginalValues(
  { battery, end, hours, minMWh, maxMWh }: Problem,
  levelMWh: Float64Array,
  slopes: Slopes,
): Float64Array {
  const slack = levelSlack(battery);
  const endCurve = new Curve(levelResolution(battery));
  traceLevelValue(end, endCurve);
  const atEnd = { after: new Float64Array(1), before: new Float64Array(1) };
  noteSlopes(endCurve, levelMWh[levelMWh.length - 1], slack, atEnd, 0);
  let more = atEnd.after[0];
  let less = atEnd.before[0];

  const { after: earns, before: costs } = slopes;
  const values = earns;
  let stepHours = 0;
  let kept = 1;
  // The steps from here on can change neither way, as the last cannot when the final level is fixed.
  let rigidFrom = values.length;
  for (let t = values.length - 1; t >= 0; t--) {
    const earned = earns[t];
    if (levelMWh[t] > maxMWh[t] - slack) more = -Infinity;
    if (levelMWh[t] < minMWh[t] + slack) less = Infinity;
    if (more > -Infinity) values[t] = more;
    else if (less < Infinity) values[t] = less;
    else {
      values[t] = 0;
      if (rigidFrom === t + 1) rigidFrom = t;
    }

    if (hours[t] !== stepHours) {
      stepHours = hours[t];
      kept = Math.max((1 - battery.selfDischargePerHour) ** stepHours, 1e-100);
    }
    more = Math.max(more, earned) * kept;
    less = Math.min(less, costs[t]) * kept;
  }
  return rigidFrom > 0 ? values.fill(values[rigidFrom - 1], rigidFrom) : values;
}

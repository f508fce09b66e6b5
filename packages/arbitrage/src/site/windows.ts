// Times in which the store has tighter limits: an evening's reserve, or an outage.
import { optionalKey } from "@penstock/numerics";
import * as z from "zod/mini";
import { amount } from "../amounts.js";
import { checkPeriod, periodKeys, periodTest, type Timetable } from "./period.js";

const LIMITS = ["minMWh", "maxMWh", "chargeMW", "dischargeMW"] as const;
type Limit = (typeof LIMITS)[number];

const windowSchema = z
  .strictObject({
    ...periodKeys,
    minMWh: optionalKey(amount, "Lowest level at the end of each of its steps, MWh"),
    maxMWh: optionalKey(amount, "Highest level at the end of each of its steps, MWh"),
    chargeMW: optionalKey(amount, "Most power drawn, MW"),
    dischargeMW: optionalKey(amount, "Most power delivered, MW"),
  })
  .check(
    z.superRefine(checkPeriod),
    z.refine((window) => LIMITS.some((limit) => window[limit] !== undefined), `needs one of ${LIMITS.join(", ")}`),
  );

export const windowsSchema = z.array(windowSchema).check(
  z.meta({
    description: "Times with tighter limits on the level or the power; of several, the tightest holds",
    examples: [[{ from: "17:00", to: "20:00", chargeMW: 0 }]],
  }),
);

/** One limit in each step: the `usual` one, or the tightest that a window sets. */
export function limitWithin(
  windows: z.output<typeof windowsSchema>,
  limit: Limit,
  usual: Float64Array,
  timetable: (key: string) => Timetable,
): Float64Array {
  const tighter = limit === "minMWh" ? Math.max : Math.min;
  let column = usual;
  for (const window of windows) {
    const value = window[limit];
    if (value === undefined) continue;
    const holds = periodTest(window, timetable("windows"));
    if (column === usual) column = usual.slice();
    for (let t = 0; t < column.length; t++) if (holds(t)) column[t] = tighter(column[t], value);
  }
  return column;
}

import { checkpoint, clamp, type RunControl } from "@penstock/numerics";
import { calledMWh, type Operation } from "../coupled/called.js";
import { levelAfter } from "../policy/store-step.js";
import { allowedPower } from "../trading/corridor.js";
import type { Trader } from "../trading/course.js";
import { Ledger } from "./ledger.js";
import type { Trial } from "./trial.js";

/** What a store did in each step of a test. */
export interface Run extends Operation {
  readonly levelMWh: Float64Array;
}

/** Asks a trader about one step at a time, and does as much of what it asks as the limits allow. */
export function runTrader(trader: Trader, trial: Trial, control: RunControl): Run {
  const { problem, coupling, course } = trial;
  const { battery } = problem;
  const { low, high } = course.corridor;
  const count = problem.hours.length;
  const column = (): Float64Array => new Float64Array(count);
  const run = { powerMW: column(), levelMWh: column(), heldMW: coupling.reserves.map(column) };
  const ledger = new Ledger(trial);
  for (let t = 0; t < count; t++) {
    if (t % 64 === 0) checkpoint(control, t / count);
    ledger.open(t);
    const hours = problem.hours[t];
    const order = trader.decide(course.first + t, ledger);
    let [powerMW, up, down] = [order.powerMW, 0, 0];
    if (order.heldMW?.length) {
      // Power and reserves were planned together within every limit, and nothing that they depend on is uncertain.
      for (const [k, held] of order.heldMW.entries()) run.heldMW[k][t] = held;
      ({ up, down } = calledMWh(coupling, run.heldMW, t, hours));
      ledger.heldMW = order.heldMW;
    } else {
      const { leftMWh, highMWh } = ledger.allowance(t);
      powerMW = allowedPower(problem, t, powerMW, {
        levelMWh: ledger.levelMWh,
        lowMWh: low[course.first + t],
        highMWh: Math.min(high[course.first + t], highMWh),
        leftMWh,
      });
    }
    const called = down * battery.chargeEfficiency - up / battery.dischargeEfficiency;
    const level = levelAfter(battery, ledger.levelMWh, hours, powerMW) + called;
    ledger.levelMWh = clamp(level, battery.minMWh, battery.energyMWh);
    ledger.close(t, powerMW, (Math.max(powerMW, 0) * hours + up) / battery.dischargeEfficiency);
    run.powerMW[t] = powerMW;
    run.levelMWh[t] = ledger.levelMWh;
  }
  return run;
}

// Checks a plan against the optimality conditions, from the problem and the plan's columns alone. It shares no code
// with the solver. The problem is convex, so a plan that meets the conditions is a global optimum.
//
// Powers are measured against the largest demand or battery flow. A marginal cost is measured against the prices of
// its step plus its own value at that power, and a level against the energy that the step can hold or move.
import type { Problem } from "./problem.js";
import type { GridSteps } from "./result.js";

/** Beside a quantity a million times its size, another has only ten digits left. Scales are kept within that ratio. */
const RESOLVED = 1e-6;

/** The largest scaled violation of stationarity, feasibility, the costate equation, and complementary slackness. */
export function kktResidual(problem: Problem, steps: GridSteps): number {
  const { hours, demandMW, windAvailableMW, solarAvailableMW, cost, limits, marginMW, battery, endMWh } = problem;
  const { chargeMW, dischargeMW, gasMW, windShare, solarShare, levelMWh, costate, marginalCost } = steps;
  const scaleMW = powerScale(problem, steps);
  const leastPrice = 2 * problem.costScale * scaleMW;
  let worst = 0;
  let kept = 1;
  let gainHours = 0;
  let carried = 0;
  for (let t = hours.length - 1; t >= 0; t--) {
    if (t === hours.length - 1 || hours[t] !== hours[t + 1]) {
      const decay = battery.leakPerHour * hours[t];
      kept = Math.exp(-decay);
      gainHours = decay > 0 ? hours[t] * (-Math.expm1(-decay) / decay) : hours[t];
    }
    const price = marginalCost[t];
    const value = (costate[t] * gainHours) / hours[t];
    const gridPrices = Math.abs(price) + leastPrice;
    const prices = gridPrices + Math.abs(value);
    const wind = windAvailableMW[t];
    const solar = solarAvailableMW[t];
    const inflowMW = chargeMW[t] - dischargeMW[t];
    const shortMW = demandMW[t] + marginMW + inflowMW - windShare[t] * wind - solarShare[t] * solar - gasMW[t];
    worst = Math.max(
      worst,
      Math.abs(2 * cost.balance * shortMW - price) / (gridPrices + 2 * cost.balance * scaleMW),
      control(chargeMW[t], limits.chargeMW, scaleMW, cost.charge, value - price, prices, steps.chargeMultiplier[t]),
      control(
        dischargeMW[t],
        limits.dischargeMW,
        scaleMW,
        cost.discharge,
        price - value,
        prices,
        steps.dischargeMultiplier[t],
      ),
      control(gasMW[t], limits.gasMW, scaleMW, cost.gas, price, gridPrices, steps.gasMultiplier[t]),
      control(windShare[t], 1, 1, cost.wind, price * wind, gridPrices * wind, steps.windMultiplier[t]),
      control(solarShare[t], 1, 1, cost.solar, price * solar, gridPrices * solar, steps.solarMultiplier[t]),
    );

    const level = levelMWh[t];
    const before = t > 0 ? levelMWh[t - 1] : battery.startMWh;
    const movedMWh = gainHours * scaleMW;
    const scaleMWh = Math.min(battery.energyMWh, before + movedMWh) + RESOLVED * movedMWh;
    const values = (prices * hours[t]) / gainHours;
    const empty = steps.emptyMultiplier[t] / values;
    const full = steps.fullMultiplier[t] / values;
    worst = Math.max(
      worst,
      Math.abs(kept * before + gainHours * inflowMW - level) / scaleMWh,
      slackness(level / scaleMWh, empty),
      slackness((battery.energyMWh - level) / scaleMWh, full),
      t === hours.length - 1 && endMWh !== undefined
        ? Math.abs(level - endMWh) / scaleMWh
        : Math.abs((costate[t] - carried) / values - empty + full) / (1 + Math.abs(full) + Math.abs(empty)),
    );
    carried = kept * costate[t];
  }
  return worst;
}

/** The violation of one control's conditions: `earns` and `earnings` are its marginal benefit and that one's scale. */
function control(
  used: number,
  limit: number,
  size: number,
  cost: number,
  earns: number,
  earnings: number,
  multiplier: number,
): number {
  const scale = earnings + 2 * cost * size || 1;
  const stationarity = Math.abs(2 * cost * used - earns - multiplier) / scale;
  if (multiplier === 0 && used >= 0 && used <= limit) return stationarity;
  return Math.max(
    stationarity,
    slackness(used / size, Math.max(multiplier, 0) / scale),
    slackness((limit - used) / size, Math.max(-multiplier, 0) / scale),
  );
}

/** Zero exactly when neither the room left by a bound nor its multiplier is negative, and one of them is zero. */
function slackness(room: number, multiplier: number): number {
  return Math.abs(Math.min(room, multiplier));
}

function powerScale({ hours, demandMW, marginMW }: Problem, { chargeMW, dischargeMW, levelMWh }: GridSteps): number {
  let largest = 0;
  for (let t = 0; t < hours.length; t++) {
    const flowMW = Math.abs(demandMW[t]) + Math.abs(marginMW) + chargeMW[t] + dischargeMW[t];
    largest = Math.max(largest, flowMW + (RESOLVED * levelMWh[t]) / hours[t]);
  }
  return largest || 1;
}

import { clamp } from "@penstock/numerics";
import type { Costate } from "./costate/find-costate.js";
import type { Problem } from "./problem.js";
import type { GridSteps } from "./result.js";
import { FlowCurve } from "./step/flow-curve.js";
import { Leak } from "./step/leak.js";

/** Follows the costate forward in time, to the controls, the states and the multipliers of the controls' bounds. */
export function tracePlan(problem: Problem, costate: Costate): GridSteps {
  const { hours, demandMW, windAvailableMW, solarAvailableMW, battery, limits, cost, marginMW } = problem;
  const steps = emptyPlan(problem, costate);
  const flow = new FlowCurve(problem);
  const leak = new Leak(battery.leakPerHour);
  const outputMW = new Float64Array(3);
  let levelMWh = battery.startMWh;
  let gridEnergyMWh = 0;
  for (let t = 0; t < hours.length; t++) {
    flow.build(t);
    leak.over(hours[t]);
    const value = leak.worth * steps.costate[t];
    const piece = flow.pieceAt(value);
    const price = flow.priceAt(piece, value);
    let inflowMW = flow.inflowAt(piece, value);

    // The costate brings the level to a bound to within rounding. Land on it exactly, so that rounding never builds up.
    const keptMWh = leak.kept * levelMWh;
    const reachedMWh = keptMWh + leak.gainHours * inflowMW;
    if (t === hours.length - 1 && problem.endMWh !== undefined) levelMWh = problem.endMWh;
    else if (steps.emptyMultiplier[t] > 0) levelMWh = 0;
    else if (steps.fullMultiplier[t] > 0) levelMWh = battery.energyMWh;
    else levelMWh = clamp(reachedMWh, 0, battery.energyMWh);
    if (levelMWh !== reachedMWh && flow.slope[piece] > 0) inflowMW = (levelMWh - keptMWh) / leak.gainHours;

    const chargeMW = clamp(inflowMW, 0, limits.chargeMW);
    const dischargeMW = clamp(0 - inflowMW, 0, limits.dischargeMW);
    flow.supply.share(demandMW[t] + marginMW + inflowMW, price, outputMW);
    const windMW = outputMW[0];
    const solarMW = outputMW[1];
    const gasMW = outputMW[2];
    const windShare = windMW > 0 ? windMW / windAvailableMW[t] : 0;
    const solarShare = solarMW > 0 ? solarMW / solarAvailableMW[t] : 0;
    const surplusMW = windMW + solarMW + gasMW + dischargeMW - chargeMW - demandMW[t];
    gridEnergyMWh += hours[t] * surplusMW;

    steps.chargeMW[t] = chargeMW;
    steps.dischargeMW[t] = dischargeMW;
    steps.gasMW[t] = gasMW;
    steps.windShare[t] = windShare;
    steps.solarShare[t] = solarShare;
    steps.curtailedMW[t] = windAvailableMW[t] - windMW + (solarAvailableMW[t] - solarMW);
    steps.unmetMW[t] = Math.max(-surplusMW, 0);
    steps.gridEnergyMWh[t] = gridEnergyMWh;
    steps.levelMWh[t] = levelMWh;
    steps.marginalCost[t] = price;
    steps.chargeMultiplier[t] = multiplier(chargeMW, limits.chargeMW, cost.charge, value - price);
    steps.dischargeMultiplier[t] = multiplier(dischargeMW, limits.dischargeMW, cost.discharge, price - value);
    steps.gasMultiplier[t] = multiplier(gasMW, limits.gasMW, cost.gas, price);
    steps.windMultiplier[t] = multiplier(windShare, 1, cost.wind, price * windAvailableMW[t]);
    steps.solarMultiplier[t] = multiplier(solarShare, 1, cost.solar, price * solarAvailableMW[t]);
  }
  return steps;
}

/** The part of a control's marginal cost, net of what it earns, that a bound holds back. */
function multiplier(control: number, limit: number, cost: number, earns: number): number {
  const net = 2 * cost * control - earns;
  return (control === 0 && net > 0) || (control === limit && net < 0) ? net : 0;
}

function emptyPlan({ hours, demandMW, windAvailableMW, solarAvailableMW }: Problem, found: Costate): GridSteps {
  const column = (): Float64Array => new Float64Array(hours.length);
  return {
    hours,
    demandMW,
    windAvailableMW,
    solarAvailableMW,
    chargeMW: column(),
    dischargeMW: column(),
    gasMW: column(),
    windShare: column(),
    solarShare: column(),
    curtailedMW: column(),
    unmetMW: column(),
    gridEnergyMWh: column(),
    levelMWh: column(),
    costate: found.costate,
    marginalCost: column(),
    emptyMultiplier: found.emptyMultiplier,
    fullMultiplier: found.fullMultiplier,
    chargeMultiplier: column(),
    dischargeMultiplier: column(),
    gasMultiplier: column(),
    windMultiplier: column(),
    solarMultiplier: column(),
  };
}

import type { GridSteps, GridTotals } from "./result.js";
import type { Grid } from "./schema.js";

/** A plan's costs and energies, summed over its steps. */
export function sumTotals({ costs, weights, marginMW }: Grid, steps: GridSteps): GridTotals {
  const { hours, chargeMW, dischargeMW, gasMW, windShare, solarShare, windAvailableMW, solarAvailableMW } = steps;
  const controls = { charge: chargeMW, discharge: dischargeMW, gas: gasMW, wind: windShare, solar: solarShare };
  let money = 0;
  let emissions = 0;
  for (const name of Object.keys(controls) as (keyof typeof controls)[]) {
    const squared = integrateProduct(hours, controls[name], controls[name]);
    money += costs[name].money * squared;
    emissions += costs[name].emissions * squared;
  }
  let imbalanceCost = 0;
  for (let t = 0; t < hours.length; t++) {
    const generatedMW = windShare[t] * windAvailableMW[t] + solarShare[t] * solarAvailableMW[t] + gasMW[t];
    const missMW = generatedMW + dischargeMW[t] - chargeMW[t] - steps.demandMW[t] - marginMW;
    imbalanceCost += weights.balance * hours[t] * missMW * missMW;
  }
  return {
    cost: weights.money * money + weights.emissions * emissions + imbalanceCost,
    money,
    emissions,
    imbalanceCost,
    demandMWh: integrate(hours, steps.demandMW),
    gasMWh: integrate(hours, gasMW),
    windMWh: integrateProduct(hours, windShare, windAvailableMW),
    solarMWh: integrateProduct(hours, solarShare, solarAvailableMW),
    chargedMWh: integrate(hours, chargeMW),
    dischargedMWh: integrate(hours, dischargeMW),
    curtailedMWh: integrate(hours, steps.curtailedMW),
    unmetMWh: integrate(hours, steps.unmetMW),
  };
}

function integrate(hours: Float64Array, values: Float64Array): number {
  let sum = 0;
  for (let t = 0; t < hours.length; t++) sum += hours[t] * values[t];
  return sum;
}

function integrateProduct(hours: Float64Array, first: Float64Array, second: Float64Array): number {
  let sum = 0;
  for (let t = 0; t < hours.length; t++) sum += hours[t] * first[t] * second[t];
  return sum;
}

import type { EconomyWelfare } from "./result.js";
import type { Solution } from "./solution.js";
import { meanOver } from "./weather.js";

/** Compares the policy's value, in rewards, with that of the economy without storage, whose periods are all alike. */
export function welfareGain({ period, fineWeather }: Solution, withStorage: number): EconomyWelfare {
  const { riskAversion, discountFactor, storageCapacity, retention } = period.economy;
  const meanWithout = (f: (consumption: number, fossil: number) => number): number =>
    meanOver(fineWeather, (weather) => {
      const renewable = period.available(0, weather);
      const fossil = period.bestFossil(renewable);
      return f(renewable + fossil, fossil);
    });
  const without = meanWithout((consumption, fossil) => period.reward(consumption, fossil)) / (1 - discountFactor);
  // A store can always be left empty, and one that keeps nothing gains nothing but rounding.
  const surplus = storageCapacity * retention > 0 ? Math.max(0, withStorage - without) : 0;
  const gain = period.unit * surplus;

  // Consumption grown by a share λ adds E[u′(C)·C]·((1 + λ)^(1 − γ) − 1) / (1 − γ) to each period.
  const worth = meanWithout((consumption) => period.marginalUtility(consumption) * consumption);
  const perPeriod = ((1 - discountFactor) * gain) / worth;
  const power = 1 - riskAversion;
  const growth = Math.expm1(power === 0 ? perPeriod : Math.log1p(power * perPeriod) / power);
  return {
    withStorage: period.lifetimeValue(without + surplus),
    withoutStorage: period.lifetimeValue(without),
    gain,
    consumptionEquivalent: Number.isFinite(growth) ? growth : null,
  };
}

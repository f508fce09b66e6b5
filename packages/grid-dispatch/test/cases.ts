import { randomLcg } from "d3-random";
import { type GridSeries, gridSchema } from "../src/index.js";

/** Demand with a daily cycle, wind with a cycle of a few days, and sun at noon, each sampled in mid-step. */
export function smoothSeries(days: number, stepHours: number): Required<GridSeries> {
  const column = (at) => Float64Array.from({ length: (24 * days) / stepHours }, (_, t) => at((t + 0.5) * stepHours));
  const wave = (hour, period) => Math.sin((2 * Math.PI * hour) / period);
  return {
    hours: column(() => stepHours),
    demandMW: column((hour) => 28000 + 7000 * wave(hour - 9, 24)),
    windMW: column((hour) => 2200 + 2000 * wave(hour, 83)),
    solarMW: column((hour) => 5000 * Math.max(wave(hour - 6, 24), 0) ** 2),
  };
}

/**
 * A case with mixed step lengths, in which each parameter is within `decades` powers of ten of a usual value. Anything
 * that may be zero, absent or at a bound often is. `zeroCosts: false` keeps the problem strictly convex.
 * `awkward` adds tiny stores and flows, steps from a second to a week, and steps in which nothing is wanted or made.
 */
export function randomCase(seed: number, { steps = 12, decades = 1, zeroCosts = true, awkward = false } = {}) {
  const random = randomLcg(seed);
  for (let burnt = 0; burnt < 4; burnt++) random();
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const near = (usual, zeroChance) => (random() < zeroChance ? 0 : usual * 10 ** (decades * (2 * random() - 1)));
  const cost = (usual) => ({ money: near(usual, zeroCosts ? 0.3 : 0), emissions: near(usual, 0.8) });
  const limit = () => pick(undefined, near(4, 0.15), ...(awkward ? [0, 1e-7] : []));
  const column = (draw) => Array.from({ length: steps }, draw) as number[];
  const energyMWh = near(10, 0.05) * (awkward ? pick(1, 1, 1e-3, 1e-5) : 1);
  const level = () => energyMWh * pick(0, 1, random());
  const snap = pick((value) => value, Math.round);
  const scenario = gridSchema.parse({
    fleet: { wind: 1, solar: 1 },
    weights: { balance: near(2, zeroCosts ? 0.04 : 0) },
    marginMW: pick(0, 1),
    battery: { energyMWh, startMWh: level(), leakPerHour: near(0.1, 0.3) },
    costs: { charge: cost(0.1), discharge: cost(0.1), gas: cost(1), wind: cost(3), solar: cost(3) },
    limits: { chargeMW: limit(), dischargeMW: limit(), gasMW: limit() },
    end: pick("free", "free", "start", { levelMWh: level() }),
  });
  const series = {
    hours: column(() => pick(0.25, 0.5, 1, 3)),
    demandMW: column(() => snap(12 * random() - 2)),
    windMW: column(() => snap(pick(0, 12, 12) * random())),
    solarMW: column(() => snap(pick(0, 8) * random())),
  };
  for (let t = 0; awkward && t < steps; t++) {
    series.hours[t] *= pick(1, 1, 1 / 900, 56);
    if (random() < 0.2) [series.demandMW[t], series.windMW[t], series.solarMW[t]] = [-scenario.marginMW, 0, 0];
  }
  return { scenario, series };
}

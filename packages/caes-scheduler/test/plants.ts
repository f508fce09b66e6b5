import fc from "fast-check";
import { createPlant } from "../src/plant/plant.js";

export const hourly = (price) => ({ price, hours: price.map(() => 1) });

/** A daily wave with noise, negative hours and spikes. */
export function wavyPrices(hours) {
  let clock = 0;
  const price = hours.map((length, t) => {
    clock += length;
    const noise = Math.abs((Math.sin(t * 12.9898) * 43_758.5453) % 1);
    return 30 + 35 * Math.sin((2 * Math.PI * clock) / 24) + 20 * noise + (noise > 0.98 ? 300 : 0);
  });
  return { hours, price };
}

export const fixed = (flow) => ({ minKgS: flow, maxKgS: flow });

export const repeat = (count, value) => Array.from({ length: count }, () => value);

/** A table whose envelope leans: both flow limits rise with the pressure, as surge and choke lines do. */
export function leaningTable(joulesPerKg) {
  const points = [0, 1, 2, 3].flatMap((i) => [0, 1, 2, 3].map((j) => [2 + 1.4 * i + 0.55 * j, 38 + 11.5 * j]));
  return {
    kind: "table",
    flowKgS: points.map(([flow]) => flow),
    ratio: points.map(([, ratio]) => ratio),
    specificEnergyJPerKg: points.map(
      ([flow, ratio]) => joulesPerKg * (ratio / 55) ** 0.3 * (1 + 0.004 * (flow - 5) ** 2),
    ),
  };
}

const decimal = (low, high) => fc.integer({ min: 1000 * low, max: 1000 * high }).map((n) => n / 1000);

const machine = (joulesPerKg) =>
  fc
    .record({
      flows: fc.oneof(
        fc.constant([2, 8]),
        fc.tuple(decimal(1, 4), decimal(5, 9)),
        fc.constant([5, 8]),
        decimal(5, 9).map((most) => [0, most]),
        decimal(4, 6).map((flow) => [flow, flow]),
      ),
      startCost: fc.constantFrom(0, 0, 25),
      map: fc.constantFrom({}, {}, leaningTable(joulesPerKg)),
    })
    .map(({ flows, ...rest }) => ({ minKgS: flows[0], maxKgS: flows[1], ...rest }));

/** Plants with awkward limits, small enough that a few steps reach their pressure limits, or that one overshoots. */
export const anyPlant = fc.record({
  cavern: fc.record({
    volumeM3: fc.constantFrom(300, 500, 700, 2000, 6000, 40_000),
    startBar: fc.oneof(fc.constantFrom(40, 70), decimal(40, 70)),
  }),
  compressor: machine(480_000),
  turbine: fc.tuple(machine(340_000), fc.constantFrom(0, 12)).map(([keys, costPerMWh]) => ({ ...keys, costPerMWh })),
  end: fc.constantFrom("start", "free"),
});

export const anyPrices = (steps) =>
  fc.record({
    hours: fc.oneof(
      fc.constant(repeat(steps, 1)),
      fc.array(fc.constantFrom(1, 0.5, 0.7, 0.25, 6), { minLength: steps, maxLength: steps }),
    ),
    price: fc.array(fc.oneof(decimal(-60, 20), decimal(20, 400)), { minLength: steps, maxLength: steps }),
  });

/**
 * The best profit of all plans whose flows are evenly spread between the limits, or land exactly on a pressure limit or
 * the start pressure. It knows nothing of lattices.
 */
export function bruteForce(options, { hours, price }, levels) {
  const { scenario, barPerFlowHour, compressor, turbine } = createPlant(options);
  const { minBar, maxBar, startBar } = scenario.cavern;
  const best = (t, bar, running) => {
    if (t === hours.length) return scenario.end === "free" || Math.abs(bar - startBar) < 1e-11 ? 0 : -Infinity;
    let most = best(t + 1, bar, null);
    for (const unit of [compressor, turbine]) {
      const barPerFlow = -unit.sign * hours[t] * barPerFlowHour;
      const flows = new Set([minBar, maxBar, startBar].map((to) => (to - bar) / barPerFlow));
      for (let k = 0; k <= levels; k++)
        flows.add(Math.min(unit.maxKgS, unit.minKgS + ((unit.maxKgS - unit.minKgS) * k) / levels));
      for (const flow of flows) {
        const to = bar + flow * barPerFlow;
        if (flow < unit.minKgS || flow > unit.maxKgS || to < minBar - 1e-11 || to > maxBar + 1e-11) continue;
        if (!unit.canRun(flow, bar)) continue;
        const earned = (price[t] - unit.costPerMWh) * hours[t] * unit.powerMW(flow, bar);
        most = Math.max(most, earned - (unit === running ? 0 : unit.startCost) + best(t + 1, to, unit));
      }
    }
    return most;
  };
  return best(0, startBar, null);
}

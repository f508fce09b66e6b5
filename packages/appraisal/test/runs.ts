/** A 1 MWh store that buys at 20 and sells at `sell(day)` once a day, `depth` deep, and counts 5 a MWh as wear. */
export function dailyRun({ days = 365, depth = 1, sell = (_day) => 120 } = {}) {
  const steps = Array.from({ length: 2 * days }, (_, t) => t);
  const income = steps.map((t) => depth * (t % 2 ? sell(t >> 1) : -20));
  return {
    basis: "a guess",
    profit: income.reduce((sum, cash) => sum + cash) - 5 * depth * days,
    chargingCost: 20 * depth * days,
    deliveredMWh: depth * days,
    startMWh: 0,
    steps: {
      hours: steps.map(() => 12),
      startMs: steps.map((t) => Date.UTC(2021, 0, 1, 12 * t)),
      levelMWh: steps.map((t) => (t % 2 ? 0 : depth)),
      income,
      operatingCost: steps.map((t) => (t % 2 ? 5 * depth : 0)),
    },
  };
}

export const store = (finance) => ({ energyMWh: 1, powerMW: 1, finance: { capitalCost: 1e5, ...finance } });

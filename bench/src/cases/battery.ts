import { type BatteryOptions, batterySchema, scheduleBattery } from "@penstock/arbitrage";
import type { PriceSeries } from "@penstock/numerics";
import type { BenchCase, Contender, MarketMaker } from "../case.js";
import { batteryProgramme } from "../peers/battery-programme.js";
import { inPython } from "../peers/python.js";
import { besideHighs, type Solver, scaled } from "../peers/solvers.js";

function exact(prices: PriceSeries, options: BatteryOptions = {}, name = "scheduleBattery"): Contender {
  return { name, run: () => scheduleBattery(options, prices).profit };
}

async function general(highs: Solver, prices: PriceSeries, options: BatteryOptions = {}): Promise<Contender> {
  return scaled(-1, await highs(batteryProgramme(batterySchema.parse(options), prices, true), 1e-7));
}

/** Only without negative prices is a linear programme the same problem. */
function linearYear(market: MarketMaker): { hours: Float64Array; price: Float64Array } {
  const { hours, price } = market(365);
  return { hours, price: price.map((value) => Math.max(value, 0)) };
}

export const cases: BenchCase[] = [
  ...besideHighs({
    title: "Battery, a year of hours",
    target: { floor: 100, aim: 1000 },
    prepare: async (market, highs) => ({
      subject: exact(market(365)),
      peer: await general(highs, market(365)),
      agreement: 1e-7,
    }),
  }),
  ...besideHighs({
    title: "Battery, a year without negative prices",
    target: { floor: 20, aim: 100 },
    prepare: async (market, highs) => ({
      subject: exact(linearYear(market)),
      peer: await general(highs, linearYear(market)),
    }),
  }),
  {
    title: "Battery, a year without negative prices, beside PyPSA",
    async prepare(market) {
      const prices = linearYear(market);
      const problem = { battery: batterySchema.parse({}), price: [...prices.price] };
      return { subject: exact(prices), peer: scaled(-1, await inPython("PyPSA", "pypsa", problem)) };
    },
  },
  {
    title: "Battery, ten years of hours",
    target: { ceiling: 12 },
    prepare: (market) => ({ subject: exact(market(3650)), peer: exact(market(365), {}, "one year"), agreement: null }),
  },
  {
    title: "Battery, a year of five-minute steps",
    mostMB: 500,
    prepare: (market) => ({ subject: exact(market(365, 5)) }),
  },
  ...[100, 1000].flatMap((energyMWh): BenchCase[] => [
    ...besideHighs({
      title: `A ${energyMWh}-hour store, a year of hours`,
      prepare: async (market, highs) => ({
        subject: exact(market(365), { energyMWh }),
        peer: await general(highs, market(365), { energyMWh }),
        agreement: 1e-7,
      }),
    }),
    {
      title: `A ${energyMWh}-hour store, a year of five-minute steps`,
      mostMB: 500,
      prepare: (market) => ({ subject: exact(market(365, 5), { energyMWh }) }),
    },
  ]),
];

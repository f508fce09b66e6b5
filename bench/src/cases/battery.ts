import { type BatteryOptions, batterySchema, scheduleBattery } from "@penstock/arbitrage";
import type { PriceSeries } from "@penstock/numerics";
import { loadHighs } from "@penstock/programme";
import type { BenchCase, Contender } from "../case.js";
import { batteryProgramme } from "../peers/battery-programme.js";

function exact(prices: PriceSeries, options: BatteryOptions = {}, name = "scheduleBattery"): Contender {
  return { name, run: () => scheduleBattery(options, prices).profit };
}

/** Building the programme is left out of HiGHS's time. */
async function general(prices: PriceSeries, binaries: boolean, options: BatteryOptions = {}): Promise<Contender> {
  const highs = await loadHighs();
  const programme = batteryProgramme(batterySchema.parse(options), prices, binaries);
  const run = (): number => -highs.solve(programme, { gap: 1e-7 }).cost;
  return { name: binaries ? "HiGHS MILP" : "HiGHS LP", run };
}

export const cases: BenchCase[] = [
  {
    title: "Battery, a year of hours",
    target: { floor: 100, aim: 1000 },
    prepare: async (market) => ({
      subject: exact(market(365)),
      peer: await general(market(365), true),
      agreement: 1e-7,
    }),
  },
  {
    title: "Battery, a year of hours, against the relaxation",
    target: { floor: 20, aim: 100 },
    async prepare(market) {
      // Only without negative prices is the linear programme the same problem.
      const { hours, price } = market(365);
      const prices = { hours, price: price.map((value) => Math.max(value, 0)) };
      return { subject: exact(prices), peer: await general(prices, false) };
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
    {
      title: `A ${energyMWh}-hour store, a year of hours`,
      prepare: async (market) => ({
        subject: exact(market(365), { energyMWh }),
        peer: await general(market(365), true, { energyMWh }),
        agreement: 1e-7,
      }),
    },
    {
      title: `A ${energyMWh}-hour store, a year of five-minute steps`,
      mostMB: 500,
      prepare: (market) => ({ subject: exact(market(365, 5), { energyMWh }) }),
    },
  ]),
];

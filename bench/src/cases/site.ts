import { type Battery, batterySchema, type SiteSteps, scheduleBattery } from "@penstock/arbitrage";
import { type MarketWith, readScenarioSeries } from "@penstock/market-data";
import type { BenchCase, Contender } from "../case.js";
import { siteProgramme } from "../peers/site-programme.js";
import { besideHighs, type Solver } from "../peers/solvers.js";

/** A thousand synthetic homes as one, so that HiGHS's absolute tolerances suit the numbers. */
async function estate(market: MarketWith<"price">): Promise<Battery> {
  const battery = batterySchema.parse({
    chargeMW: 5,
    dischargeMW: 5,
    energyMWh: 10,
    site: {
      load: { synthetic: "household", scale: 1000 },
      generation: { synthetic: "solar", scale: 6 },
      exportLimitMW: 4.2,
    },
    tariff: { import: { share: 1.2, perMWh: 180 }, export: { perMWh: -5 } },
  });
  return (await readScenarioSeries(battery, { market, open: async () => [] })).scenario;
}

async function exact(market: MarketWith<"price">, name = "scheduleBattery"): Promise<Contender> {
  const battery = await estate(market);
  return { name, run: () => scheduleBattery(battery, market).site?.bill ?? Number.NaN };
}

/** The programme takes its tariffs from a plan, so it is built only after the subject's cold run. */
function general(highs: Solver, market: MarketWith<"price">): Contender {
  const peer: Contender = {
    name: "HiGHS",
    run: () => Number.NaN,
    async setUp() {
      const battery = await estate(market);
      const { steps } = scheduleBattery(battery, market);
      Object.assign(peer, await highs(siteProgramme(battery, market.hours, steps as SiteSteps), 1e-7));
    },
  };
  return peer;
}

export const cases: BenchCase[] = [
  ...besideHighs({
    title: "Site, a year of quarter-hours",
    target: { floor: 100, aim: 1000 },
    prepare: async (market, highs) => ({
      subject: await exact(market(365, 15)),
      peer: general(highs, market(365, 15)),
      agreement: 1e-6,
    }),
  }),
  {
    title: "Site, ten years of quarter-hours",
    target: { ceiling: 12 },
    prepare: async (market) => ({
      subject: await exact(market(3650, 15)),
      peer: await exact(market(365, 15), "one year"),
      agreement: null,
    }),
  },
  {
    title: "A plant that moves the price, a year of hours",
    prepare(market) {
      const plant = { chargeMW: 200, dischargeMW: 200, energyMWh: 1600, priceImpactPerMW: 0.02 };
      const prices = market(365);
      return { subject: { name: "scheduleBattery", run: () => scheduleBattery(plant, prices).profit } };
    },
  },
  {
    title: "A leaking battery, four weeks of five-minute steps at one negative price",
    prepare(market) {
      const { hours } = market(28, 5);
      const prices = { hours, price: hours.map(() => -20) };
      const run = (): number => scheduleBattery({ selfDischargePerHour: 1e-4 }, prices).profit;
      return { subject: { name: "scheduleBattery", run } };
    },
  },
];

import { type Battery, batterySchema, type SiteSteps, scheduleBattery } from "@penstock/arbitrage";
import { type MarketWith, readScenarioSeries } from "@penstock/market-data";
import { loadHighs } from "@penstock/programme";
import type { BenchCase, Contender } from "../case.js";
import { siteProgramme } from "../peers/site-programme.js";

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

/** Building the programme is left out of HiGHS's time. */
async function general(market: MarketWith<"price">): Promise<Contender> {
  const [battery, highs] = [await estate(market), await loadHighs()];
  const programme = siteProgramme(battery, market.hours, scheduleBattery(battery, market).steps as SiteSteps);
  return { name: "HiGHS MILP", run: () => highs.solve(programme, { gap: 1e-7 }).cost };
}

export const cases: BenchCase[] = [
  {
    title: "Site, a year of quarter-hours",
    target: { floor: 100, aim: 1000 },
    prepare: async (market) => ({
      subject: await exact(market(365, 15)),
      peer: await general(market(365, 15)),
      agreement: 1e-6,
    }),
  },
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

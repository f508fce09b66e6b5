import { type BatteryOptions, batterySchema, optimiseBattery } from "@penstock/arbitrage";
import { localClock, type MarketWith } from "@penstock/market-data";
import type { BenchCase, Contender } from "../case.js";
import { batteryProgramme } from "../peers/battery-programme.js";
import { besideHighs, type Solver, scaled } from "../peers/solvers.js";

type Prices = MarketWith<"price">;

/** Four services like those of Texas, whose made-up prices follow the market's and the hour, and a cycle a day. */
function store({ price, startMs }: Prices): BatteryOptions {
  const service = (name: string, direction: "up" | "down", sustainHours: number, base: number, share: number) => ({
    name,
    direction,
    sustainHours,
    price: price.map((energy, t) =>
      Math.max(base * (1 + 0.5 * Math.sin(Math.floor(startMs[t] / 3.6e6) * base)) + share * energy, 0),
    ),
  });
  const reserves = [
    service("Regulation up", "up", 1, 4, 0.08),
    service("Regulation down", "down", 1, 9, -0.04),
    { ...service("Responsive", "up", 1, 5, 0.1), maxMW: 0.5 },
    service("Non-spinning", "up", 4, 2, 0.04),
  ];
  return { startMWh: 1, warranty: { cyclesPerDay: 1 }, reserves };
}

/** The worth of the limits is left out, as HiGHS's run does not give it. */
function inParts(prices: Prices, name = "optimiseBattery"): Contender {
  const options = store(prices);
  return { name, run: async () => (await optimiseBattery(options, prices, { limitWorth: false })).profit };
}

async function whole(highs: Solver, prices: Prices): Promise<Contender> {
  const { day } = localClock(prices.startMs, prices.zone);
  const programme = batteryProgramme(batterySchema.parse(store(prices)), { ...prices, day }, true);
  return scaled(-1, await highs(programme, 1e-3));
}

export const cases: BenchCase[] = [
  ...besideHighs({
    title: "Four reserves and a daily cap, a year of hours",
    target: { floor: 2, aim: 10 },
    prepare: async (market, highs) => ({
      subject: inParts(market(365)),
      peer: await whole(highs, market(365)),
      agreement: 1e-3,
    }),
  }),
  {
    title: "Four reserves and a daily cap, four years of hours",
    target: { ceiling: 5 },
    prepare: (market) => ({ subject: inParts(market(1460)), peer: inParts(market(365), "one year"), agreement: null }),
  },
  {
    title: "Four reserves and a daily cap, a year of five-minute steps",
    mostMB: 2000,
    prepare: (market) => ({ subject: inParts(market(365, 5)) }),
  },
];

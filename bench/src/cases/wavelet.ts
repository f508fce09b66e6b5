import { type PlantOptions, schedulePlant, schedulePlantByWavelets } from "@penstock/caes-scheduler";
import type { PriceSeries } from "@penstock/numerics";
import type { BenchCase, Contender } from "../case.js";

function wavelet(prices: PriceSeries, name = "wavelet", plant: PlantOptions = {}): Contender {
  return { name, run: async () => (await schedulePlantByWavelets(plant, prices, { compare: false })).profit };
}

/** The same successive MILPs and local search, with every step free from the start. */
function fullResolution(prices: PriceSeries): Contender {
  return wavelet(prices, "full resolution", { wavelet: { startDofs: prices.price.length } });
}

function lattice(prices: PriceSeries): Contender {
  return { name: "lattice", run: () => schedulePlant({}, prices).profit };
}

function against(peerName: string, peer: (prices: PriceSeries) => Contender, hours: number): BenchCase {
  return {
    title: `Wavelet adaptation, ${hours} hours, beside ${peerName}`,
    prepare(market) {
      const prices = market(hours / 24);
      return { subject: wavelet(prices), peer: peer(prices), agreement: 0.01 };
    },
  };
}

export const cases: BenchCase[] = [
  ...[16, 32, 64, 128].flatMap((hours) => [
    against("full resolution", fullResolution, hours),
    against("the lattice", lattice, hours),
  ]),
  // Ten times the 64 hours above.
  against("the lattice", lattice, 640),
];

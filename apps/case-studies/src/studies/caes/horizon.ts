import {
  type CertifiedPlantSchedule,
  certifyPlant,
  type PlantOptions,
  schedulePlantByWavelets,
  type WaveletOptions,
  type WaveletPlantIterate,
  type WaveletPlantSchedule,
} from "@penstock/caes-scheduler";
import type { MarketWith } from "@penstock/market-data";

/** Seconds on the clock, from the start of the run. */
type Timed<Result> = Result & { seconds: number };

/** A run of the wavelet solver, with each of its iterations in full. */
export type WaveletRun = Timed<WaveletPlantSchedule> & { iterates: Timed<WaveletPlantIterate>[] };

/** One horizon, solved in four ways. */
export interface HorizonRun {
  hours: number;
  market: MarketWith<"price">;
  certified: CertifiedPlantSchedule;
  wavelet: WaveletRun;
  /** Stopped by the paper's rule, with no local search. */
  asPublished: WaveletRun;
  /** The same solver, with every hour free from the start. */
  fullResolution: WaveletRun;
}

export async function runHorizon(plant: PlantOptions, market: MarketWith<"price">): Promise<HorizonRun> {
  async function adapt(wavelet: WaveletOptions): Promise<WaveletRun> {
    const startMs = performance.now();
    const seconds = (): number => (performance.now() - startMs) / 1000;
    const iterates: WaveletRun["iterates"] = [];
    const result = await schedulePlantByWavelets({ ...plant, wavelet }, market, {
      compare: false,
      onIteration: (iterate) => iterates.push({ ...iterate, seconds: seconds() }),
    });
    return { ...result, iterates, seconds: seconds() };
  }
  const hours = market.price.length;
  return {
    hours,
    market,
    certified: certifyPlant(plant, market),
    asPublished: await adapt({ localSearch: false }),
    wavelet: await adapt({ patience: 3 }),
    fullResolution: await adapt({ startDofs: hours, localSearch: false }),
  };
}

/** How far a profit is below the certified upper bound, in %. */
export function shortfall({ certified }: HorizonRun, profit: number): number {
  return 100 * (1 - profit / certified.upperBound);
}

// General solvers, on a programme whose building is left out of their time.
import { loadHighs, type Programme } from "@penstock/programme";
import type { BenchCase, Contender, MarketMaker } from "../case.js";
import { inPython } from "./python.js";

/** Its answer is the least cost. */
export type Solver = (programme: Programme, gap?: number) => Promise<Contender>;

const kindOf = (programme: Programme): string => (programme.isMixed() ? "MILP" : "LP");

const webAssemblyHighs: Solver = async (programme, gap) => {
  const highs = await loadHighs();
  return { name: `HiGHS ${kindOf(programme)}, WebAssembly build`, run: () => highs.solve(programme, { gap }).cost };
};

const nativeHighs: Solver = (programme, gap = 1e-4) =>
  inPython(`HiGHS ${kindOf(programme)}, native, in SciPy`, "scipy", { ...programme, gap });

export const clarabel: Solver = (programme) => inPython("Clarabel", "clarabel", programme);

/** A peer whose answer is in other units, or of the other sign. */
export function scaled(factor: number, peer: Contender): Contender {
  return { ...peer, run: async () => factor * (await peer.run()) };
}

/** One case for each build of HiGHS. The target is held against the WebAssembly one, which every machine has. */
export function besideHighs({
  title,
  target,
  prepare,
}: Pick<BenchCase, "title" | "target"> & {
  prepare(market: MarketMaker, highs: Solver): ReturnType<BenchCase["prepare"]>;
}): BenchCase[] {
  return [
    { title: `${title}, beside native HiGHS`, prepare: (market) => prepare(market, nativeHighs) },
    { title: `${title}, beside WebAssembly HiGHS`, target, prepare: (market) => prepare(market, webAssemblyHighs) },
  ];
}

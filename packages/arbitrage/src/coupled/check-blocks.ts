// Blocks on the wrong clock give a plan that looks like any other, but the reserve's own price shows where they start.
import type { Problem } from "../problem/problem.js";
import { timeOf } from "../problem/words.js";
import { type Coupling, continuesBlock, runsOf } from "./coupling.js";

/** Warns of each reserve whose price is one for each block, yet changes within a block. */
export function checkBlocks(problem: Problem, { reserves }: Coupling): string[] {
  const count = problem.hours.length;
  return reserves.flatMap((reserve, k) => {
    const changes = runsOf(count, (t) => reserve.price[t]).slice(1);
    const within = changes.find(({ from }) => continuesBlock(reserve, from));
    const isByBlock =
      problem.battery.reserves?.[k].pricePer === "block" ||
      changes.length <= runsOf(count, (t) => reserve.block[t]).length;
    return within && isByBlock
      ? `reserves[${k}].price changes within a block, ${timeOf(problem, within.from)}. Check its blockHours and blockStart, and that ${problem.zone} is the market's zone.`
      : [];
  });
}

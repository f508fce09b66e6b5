// With prices in place of what joins them, parts are independent. Each buys its entry state and sells its exit state at
// the seams' prices, and pays the year's price for what it takes from the store beyond its share of the cap. A plan
// for the whole pays and earns these alike, so for any prices the parts' optima add up to a bound on it.
import type { Span } from "../coupling.js";
import { holdsWhole } from "../model/warranty.js";
import { type Part, type Seam, type Task, total } from "./task.js";

/** What a part's share of the yearly caps is worth, less what it takes. A year that it holds whole is capped instead. */
export function cycleCredit({ coupling, cyclePrices }: Task, span: Span, takenMWh?: readonly number[]): number {
  return total(coupling.years, (year, y) => {
    const share = Math.max(Math.min(year.to, span.to) - Math.max(year.from, span.from), 0) / (year.to - year.from);
    return holdsWhole(span, year) ? 0 : cyclePrices[y] * (share * year.mostMWh - (takenMWh?.[y] ?? 0));
  });
}

const seamValue = ({ state, prices }: Seam): number => total(state, (amount, i) => amount * prices[i]);

/** All that the prices add to what a part earns. */
export function transfers(task: Task, part: Pick<Part, "from" | "to" | "entry" | "exit" | "takenMWh">): number {
  return seamValue(part.exit) - seamValue(part.entry) + cycleCredit(task, part, part.takenMWh);
}

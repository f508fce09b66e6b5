// The capital cost C is paid at the start, and the cash flow Fᵧ arrives at the end of year y:
//
//   NPV(r) = −C + Σ Fᵧ / (1 + r)^y.
import { findRoot } from "@penstock/numerics";

/** Tuned: rates are searched in this many steps, which tells apart roots about a point of interest apart. */
const SEARCH_STEPS = 1000;

export function presentValue(flows: readonly number[], rate: number): number {
  return valueAtFactor(flows, 1 / (1 + rate));
}

function valueAtFactor(flows: readonly number[], factor: number): number {
  return flows.reduceRight((later, flow) => (later + flow) * factor, 0);
}

/**
 * The highest rate at which the net present value is zero, above which the store does not pay. There can be several
 * only if a loss follows a gain. Null if there is none.
 */
export function rateOfReturn(capitalCost: number, flows: readonly number[]): number | null {
  const largest = Math.max(...flows.map(Math.abs));
  const last = flows.findLast((flow) => flow !== 0);
  if (last === undefined || !(capitalCost > 1e-100 * largest)) return null;
  const value = (logRate: number): number => valueAtFactor(flows, Math.exp(-logRate)) - capitalCost;
  // Cauchy's bounds on the roots of a polynomial, with room for rounding.
  const high = Math.log1p(largest / capitalCost) + 0.01;
  const low = -Math.min(700, Math.log1p(Math.max(capitalCost, largest) / Math.abs(last)) + 0.01);
  const at = (step: number): number => high + ((low - high) * step) / SEARCH_STEPS;
  for (let step = 1; step <= SEARCH_STEPS; step++) {
    if (value(at(step)) >= 0) return Math.expm1(findRoot(value, at(step), at(step - 1)));
  }
  return null;
}

/** The years after which the capital is repaid for good, with each flow spread over its year. Null if it never is. */
export function yearsToRepay(capitalCost: number, flows: readonly number[], rate: number): number | null {
  let [owed, repaidAt] = [capitalCost, 0];
  flows.forEach((flow, year) => {
    const worth = flow / (1 + rate) ** (year + 1);
    if (owed > 0 && worth >= owed) repaidAt = year + owed / worth;
    owed -= worth;
  });
  return owed > 0 ? null : repaidAt;
}

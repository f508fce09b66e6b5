// The relaxation of the whole problem, part after part. A yearly cap becomes a price on each MWh taken: passes at
// different prices close in on the one that meets the cap, and the two nearest on either side are mixed to meet it exactly.
import { checkpoint, controlForPart, type RunControl } from "@penstock/numerics";
import type { Cut } from "./cuts.js";
import { isHopeless, refuse } from "./infeasible.js";
import { type Look, lookAhead } from "./look-ahead.js";
import { type Part, type Seam, type Task, total } from "./task.js";

const MOST_PASSES = 30;
/** The share of the tolerance that the price may cost. */
const PRICE_SHARE = 0.2;
/** For progress: the share of what is left that a pass is taken to be. */
const PASS_SHARE = 0.25;

/** The parts, and the looks that gave them their prices. */
export interface Relaxation {
  readonly parts: Part[];
  readonly looks: Look[];
}

/** Undefined if looking this far ahead finds nothing feasible. */
export function relax(task: Task, cuts: readonly Cut[], control: RunControl): Relaxation | undefined {
  const { years } = task.coupling;
  const count = task.problem.hours.length;
  const whole: Relaxation = { parts: [], looks: [] };
  for (const [y, year] of (years.length > 0 && cuts.length > 1 ? years : [{ from: 0, to: count }]).entries()) {
    const own = cuts.filter(({ from }) => from >= year.from && from < year.to);
    const entry = whole.parts.at(-1)?.exit ?? { at: 0, state: [], prices: [] };
    const share = controlForPart(control, year.from / count, year.to / count);
    const next =
      years.length > 0 && own.length > 1 ? meetCap(task, y, own, entry, share) : pass(task, own, entry, share);
    if (!next) return undefined;
    whole.parts.push(...next.parts);
    whole.looks.push(...next.looks);
  }
  return whole;
}

function pass(task: Task, cuts: Cut[], entry: Seam, control: RunControl, earlier?: Relaxation): Relaxation | undefined {
  const looks: Look[] = [];
  for (const [i, cut] of cuts.entries()) {
    checkpoint(control, i / cuts.length);
    // Days are so alike that even the part before is a good start.
    const look = lookAhead(task, cut, looks.at(-1)?.part.exit ?? entry, (earlier?.looks[i] ?? looks.at(-1))?.basis);
    const seen = { from: cut.from, to: cut.aheadTo };
    if (!look && isHopeless(task, seen)) refuse(task, seen);
    if (!look) return undefined;
    looks.push(look);
  }
  return { parts: looks.map(({ part }) => part), looks };
}

interface Trial extends Relaxation {
  readonly price: number;
  readonly value: number;
  readonly takenMWh: number;
}

function meetCap(task: Task, y: number, cuts: Cut[], entry: Seam, control: RunControl): Relaxation | undefined {
  const year = task.coupling.years[y];
  const boundBy = ({ value, price, takenMWh }: Trial): number => value + price * (year.mostMWh - takenMWh);
  let [over, under, last]: (Trial | undefined)[] = [];
  let [price, lastGap] = [0, Infinity];
  for (let i = 0; i < MOST_PASSES; i++) {
    task.cyclePrices.fill(price, y);
    const share = controlForPart(control, 1 - (1 - PASS_SHARE) ** i, 1 - (1 - PASS_SHARE) ** (i + 1));
    const done = pass(task, cuts, entry, share, last);
    if (!done) return undefined;
    const [value, takenMWh] = [total(done.parts, (p) => p.relaxedValue), total(done.parts, (p) => p.takenMWh[y])];
    last = { ...done, price, value, takenMWh };
    if (takenMWh > year.mostMWh + 1e-9 * task.unitMW) over = last;
    else under = last;
    if (!over) return last;
    if (!under) {
      // As if the margins of cycles fell off exponentially.
      const meanMargin = Math.max(task.profitOf(year, value) / takenMWh, 1e-3);
      price = price ? 3 * price : meanMargin * Math.min(Math.log(takenMWh / year.mostMWh), 5);
      continue;
    }
    const weight = Math.max(year.mostMWh - under.takenMWh, 0) / (over.takenMWh - under.takenMWh);
    const [best, other] = boundBy(over) < boundBy(under) ? [over, under] : [under, over];
    const gap = boundBy(best) - (under.value + weight * (over.value - under.value));
    if (gap <= PRICE_SHARE * task.tolerance(year, best.value) || task.secondsLeft() <= 0 || i === MOST_PASSES - 1) {
      task.cyclePrices.fill(best.price, y);
      return { parts: mix(best.parts, other.parts, best === over ? 1 - weight : weight), looks: best.looks };
    }
    // Interpolating is quickest where the use falls smoothly. Where it jumps, the price at which the two earn alike is.
    const alike = (over.value - under.value) / (over.takenMWh - under.takenMWh);
    const between = under.price + weight * (over.price - under.price);
    price = gap < lastGap / 3 || !(alike > over.price && alike < under.price) ? between : alike;
    lastGap = gap;
  }
  return undefined;
}

/** The relaxation is convex, so a mix of two solutions is one too. It keeps the first one's prices and bounds. */
function mix(parts: Part[], others: Part[], weight: number): Part[] {
  const blend = (own: readonly number[], other: readonly number[]): number[] =>
    own.map((value, i) => value + weight * (other[i] - value));
  return parts.map((part, i) => ({
    ...part,
    entry: { ...part.entry, state: blend(part.entry.state, others[i].entry.state) },
    exit: { ...part.exit, state: blend(part.exit.state, others[i].exit.state) },
    takenMWh: blend(part.takenMWh, others[i].takenMWh),
    pieces: [],
  }));
}

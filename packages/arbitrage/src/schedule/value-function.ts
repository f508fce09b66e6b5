// V(level) is the most that the remaining steps can earn. One step back in time,
//
//   V′(level) = max over −fall ≤ move ≤ rise of  cash(move) + V(kept · level + move),
//
// where cash is −buy · move for a charge and −sell · move for a discharge. On a concave stretch of V, with
// sell ≤ buy, that maximum only slots two new pieces into V in order of slope. Otherwise V′ is the upper envelope of
// such results, over V's concave stretches and over the two directions.
import type { Battery } from "../battery.js";
import { Curve } from "./curve.js";
import { levelResolution, levelSlack, type StepTerms } from "./step-terms.js";
import { raiseEnvelope } from "./upper-envelope.js";

export class ValueFunction {
  /** V less `offset`, over the levels from which the rest of the plan is feasible. */
  curve: Curve;
  /** After a simple step back: the level to charge towards, and the level to discharge towards. */
  chargeTo = 0;
  dischargeTo = 0;
  /** Kept apart from the curve so that comparing two pieces loses no digits to a year's profit. */
  private offset = 0;
  private isConcave = true;
  private spare: Curve;
  private readonly stretch: Curve;
  private readonly discharging: Curve;
  private readonly tail: Curve;

  /** Starts from the value of each final level. */
  constructor(private readonly battery: Battery) {
    const blank = (): Curve => new Curve(levelResolution(battery));
    this.curve = blank();
    this.spare = blank();
    this.stretch = blank();
    this.discharging = blank();
    this.tail = blank();

    const { end, minMWh, energyMWh, startMWh } = battery;
    if (end === "start") this.curve.begin(startMWh, 0);
    else if (end !== "free" && "levelMWh" in end) this.curve.begin(end.levelMWh, 0);
    else {
      const worth = end === "free" ? 0 : end.valuePerMWh;
      this.offset = worth * minMWh;
      this.curve.begin(minMWh, 0);
      this.curve.extend(energyMWh, worth);
    }
  }

  /** A copy that can step back on its own. */
  clone(): ValueFunction {
    const twin = new ValueFunction(this.battery);
    twin.curve.copy(this.curve);
    twin.offset = this.offset;
    twin.isConcave = this.isConcave;
    return twin;
  }

  /** Whether two levels, `chargeTo` and `dischargeTo`, will describe the best move in this step. */
  isSimple(terms: StepTerms): boolean {
    return this.isConcave && terms.sell <= terms.buy;
  }

  /** Moves from the end of a step to its start. Returns false if no level there is feasible. */
  stepBack(terms: StepTerms): boolean {
    const { curve, spare: next } = this;
    const simple = this.isSimple(terms);
    // No move can exceed the store, and larger numbers would only cost digits.
    const rise = Math.min(terms.rise, this.battery.energyMWh);
    const fall = Math.min(terms.fall, this.battery.energyMWh);
    if (simple) this.trade(curve.first, curve.last, 0, terms, rise, fall, next);
    else if (terms.sell <= terms.buy) this.tradeEachStretch(curve.first, terms, rise, fall, next);
    else {
      const endValue = this.tradeEachStretch(curve.first, terms, rise, 0, next);
      // Discharging can gain only from the first level at which stored energy is worth less than it sells for.
      this.tradeEachStretch(curve.firstAtMost(terms.dischargeUpTo), terms, 0, fall, this.discharging);
      raiseEnvelope(next, endValue, this.discharging, this.tail);
    }
    this.spare = curve;
    this.curve = next;
    if (!this.fitToStore(terms.kept)) return false;
    if (!simple) this.isConcave = next.endOfConcaveRun(next.first) === next.last;
    return true;
  }

  /** V(level), or null if no feasible plan starts there. Uses up the function. */
  settleAt(level: number): number | null {
    const { curve } = this;
    const slack = levelSlack(this.battery);
    if (level < curve.x[curve.first] - slack || level > curve.x[curve.last] + slack) return null;
    curve.clip(level, level);
    return this.offset + curve.base;
  }

  /** The best of all moves that end on the concave stretch between two breakpoints, where V starts at `value`. */
  private trade(
    from: number,
    to: number,
    value: number,
    terms: StepTerms,
    rise: number,
    fall: number,
    out: Curve,
  ): void {
    const { curve } = this;
    const { x } = curve;
    const low = rise > 0 ? curve.firstAtMostOnRun(terms.chargeAbove, from, to) : from;
    const high = fall > 0 ? curve.firstAtMostOnRun(terms.dischargeUpTo, low, to) : to;
    out.begin(x[from] - rise, value - terms.buy * rise);
    out.append(curve, from, low, -rise);
    if (rise > 0) out.extend(x[low], terms.buy);
    out.append(curve, low, high, 0);
    if (fall > 0) out.extend(x[high] + fall, terms.sell);
    out.append(curve, high, to, fall);
    this.chargeTo = x[low];
    this.dischargeTo = x[high];
  }

  /** The best of `trade` over the concave stretches from breakpoint `start` on. Returns the value at the right end of the result. */
  private tradeEachStretch(start: number, terms: StepTerms, rise: number, fall: number, out: Curve): number {
    const { curve } = this;
    let from = start;
    let value = curve.gain(curve.first, start);
    do {
      const to = curve.endOfConcaveRun(from);
      const isFirst = from === start;
      this.trade(from, to, value, terms, rise, fall, isFirst ? out : this.stretch);
      if (!isFirst) raiseEnvelope(out, value + terms.sell * fall, this.stretch, this.tail);
      value += curve.gain(from, to);
      from = to;
    } while (from < curve.last);
    return value + terms.sell * fall;
  }

  /** Restates the curve from the level after self-discharge to the level before it, within the store's limits. */
  private fitToStore(kept: number): boolean {
    const { curve, battery } = this;
    const floor = kept * battery.minMWh;
    const ceiling = kept * battery.energyMWh;
    const left = curve.x[curve.first];
    const right = curve.x[curve.last];
    if (Math.max(left - ceiling, floor - right) > levelSlack(battery)) return false;

    // An end within rounding of a limit is put on it, or dividing by `kept` would amplify the error step by step.
    const low = left <= floor + curve.resolution ? floor : Math.min(left, ceiling);
    const high = right >= ceiling - curve.resolution ? ceiling : Math.max(right, low);
    curve.clip(low, high);
    if (kept !== 1) curve.rescale(kept);
    this.offset += curve.base;
    curve.base = 0;
    return true;
  }
}

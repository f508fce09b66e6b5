/** The steps from `from` up to `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A day or a year, and the most that may be taken from the store in it. */
export interface Cap extends Span {
  readonly mostMWh: number;
}

/** A month, and the import that is paid for whatever the plan. */
export interface Month extends Span {
  readonly paidMW: number;
}

export interface Reserve {
  readonly name: string;
  readonly up: boolean;
  readonly down: boolean;
  /** Per MW per hour, in each step. */
  readonly price: Float64Array;
  /** Neighbouring steps with the same number hold the same amount. */
  readonly block: Int32Array;
  readonly sustainHours: number;
  readonly calledShare: number;
  readonly maxMW: number;
  /** The amount of the first block, if that began before the first step. */
  readonly openMW?: number;
}

/** What ties the steps of a `Problem` together. A list is empty if the store lacks its key. */
export interface Coupling {
  readonly days: readonly Cap[];
  readonly years: readonly Cap[];
  readonly months: readonly Month[];
  readonly peakPerMW: number;
  readonly reserves: readonly Reserve[];
}

/** What earlier steps leave to the day, year, month and blocks in which a slice starts. */
export interface Carried {
  /** Taken from the store. */
  readonly todayMWh?: number;
  readonly thisYearMWh?: number;
  readonly peakMW?: number;
  /** Of each reserve, in the step before. */
  readonly heldMW?: readonly number[];
}

export function overlapping<Each extends Span>(spans: readonly Each[], { from, to }: Span): Each[] {
  return spans.filter((span) => span.from < to && span.to > from);
}

/** Whether step `t` goes on with the block of the step before it. */
export function continuesBlock({ block }: Reserve, t: number): boolean {
  return t > 0 && t < block.length && block[t] === block[t - 1];
}

/** The coupling of `sliceProblem(problem, from, to)`. It may use all that is left of a day's or a year's cap. */
export function sliceCoupling(coupling: Coupling, from: number, to: number, carried: Carried = {}): Coupling {
  const clip = <Each extends Span>(spans: readonly Each[], carry: (first: Each) => Each): Each[] =>
    overlapping(spans, { from, to }).map((span, i) => ({
      ...(i === 0 ? carry(span) : span),
      from: Math.max(span.from, from) - from,
      to: Math.min(span.to, to) - from,
    }));
  const spend = (cap: Cap, takenMWh = 0): Cap => ({ ...cap, mostMWh: Math.max(cap.mostMWh - takenMWh, 0) });
  return {
    days: clip(coupling.days, (day) => spend(day, carried.todayMWh)),
    years: clip(coupling.years, (year) => spend(year, carried.thisYearMWh)),
    months: clip(coupling.months, (month) => ({ ...month, paidMW: Math.max(month.paidMW, carried.peakMW ?? 0) })),
    peakPerMW: coupling.peakPerMW,
    reserves: coupling.reserves.map((reserve, k) => ({
      ...reserve,
      price: reserve.price.subarray(from, to),
      block: reserve.block.subarray(from, to),
      openMW: from === 0 ? reserve.openMW : continuesBlock(reserve, from) ? carried.heldMW?.[k] : undefined,
    })),
  };
}

/** The runs of steps that have the same key. */
export function runsOf(count: number, keyOf: (t: number) => number): Span[] {
  const runs: Span[] = [];
  for (let from = 0, to = 1; to <= count; to++) {
    if (to < count && keyOf(to) === keyOf(from)) continue;
    runs.push({ from, to });
    from = to;
  }
  return runs;
}

export function sumOver({ from, to }: Span, valueAt: (t: number) => number): number {
  let sum = 0;
  for (let t = from; t < to; t++) sum += valueAt(t);
  return sum;
}

/** Caps of which the first has only so much left. */
export function withLeft(caps: readonly Cap[], leftMWh: number): Cap[] {
  return caps.map((cap, i) => (i === 0 ? { ...cap, mostMWh: Math.max(leftMWh, 0) } : cap));
}

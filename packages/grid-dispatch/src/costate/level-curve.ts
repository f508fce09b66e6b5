// The battery's level at the end of a step, as a function of the costate there, when all earlier steps are optimal:
//
//   level_t(p) = clamp(kept·level_{t−1}(kept·p) + gainHours·inflow_t(worth·p), floor, ceiling)
//
// It is piecewise linear, never falls, and is flat beyond its outermost knots. A step adds a few knots, and the clamp
// removes some from both ends, so each knot is handled at most twice. Knots are held at p·discount, where discount is
// the product of `kept` so far; there they stay put as time passes.
import { clamp } from "@penstock/numerics";
import type { FlowCurve } from "../step/flow-curve.js";
import type { Leak } from "../step/leak.js";
import { type End, KnotHeap } from "./knot-heap.js";
import { WideSum } from "./wide-sum.js";

/** The discount is restored by this factor before it can underflow. A power of two, so that slopes stay exact. */
const RESTORE = 2 ** 64;
/** A knot gets this far out only when all the energy that it stands for has leaked away. */
const REACH = 1e150;

/** Where the curve meets one of the level's bounds. */
class Edge {
  /** Infinite if power limits keep the level from crossing the bound. */
  position = 0;
  /** The piece of the step's flow curve there, and the slope that earlier steps give the level there. */
  piece = 0;
  readonly slope = new WideSum();

  /** @param levelMWh The level beyond the edge. */
  constructor(
    readonly end: End,
    public levelMWh: number,
  ) {}
}

export class LevelCurve {
  private readonly knots = new KnotHeap();
  private readonly bend = new WideSum();
  private readonly low: Edge;
  private readonly high: Edge;
  private discount = 1;

  /** `flow` and `leak` are read at each `advance`, and must by then describe the new step. */
  constructor(
    startMWh: number,
    private readonly flow: FlowCurve,
    private readonly leak: Leak,
  ) {
    this.low = new Edge(1, startMWh);
    this.high = new Edge(-1, startMWh);
  }

  /** The costate below which the level rests on its floor. */
  get floorCostate(): number {
    return this.low.position / this.discount;
  }

  /** The costate above which the level rests on its ceiling. */
  get ceilingCostate(): number {
    return this.high.position / this.discount;
  }

  /** Takes in one more step, at whose end the level must lie between two bounds. */
  advance(floorMWh: number, ceilingMWh: number): void {
    const { flow, leak, low, high } = this;
    for (this.discount *= leak.kept; this.discount < 1 / RESTORE; this.discount *= RESTORE) {
      this.knots.stretch(RESTORE, REACH);
    }
    const toPosition = this.discount / leak.worth;
    const toSlope = leak.gainHours / (toPosition * this.discount);
    this.cut(low, floorMWh, Infinity, toPosition);
    this.cut(high, ceilingMWh, low.position, toPosition);

    for (let knot = low.piece; knot < high.piece; knot++) {
      this.bend.set(toSlope * flow.slope[knot + 1]);
      this.bend.add(-toSlope * flow.slope[knot], 0);
      this.knots.push(toPosition * flow.value[knot], this.bend.high, this.bend.low);
    }
    this.flattenBeyond(low, toSlope);
    this.flattenBeyond(high, toSlope);
  }

  /** Walks inward from an end, removing knots, until the level reaches its bound or the walk reaches `limit`. */
  private cut(edge: Edge, boundMWh: number, limit: number, toPosition: number): void {
    const { flow, knots, discount } = this;
    const { gainHours, kept } = this.leak;
    const { end, slope } = edge;
    const ahead = end > 0 ? 0 : -1;
    let piece = end > 0 ? 0 : flow.count;
    let carriedMWh = kept * edge.levelMWh;
    let from = -end * Infinity;
    let gapFrom = flow.slope[piece] > 0 ? from : carriedMWh + gainHours * flow.inflowMW[piece + ahead] - boundMWh;
    slope.set(0);
    if (end * gapFrom >= 0) {
      edge.position = from;
      edge.piece = piece;
      edge.levelMWh = carriedMWh + gainHours * flow.inflowMW[piece + ahead];
      return;
    }
    let to: number;
    let gapTo: number;
    for (;;) {
      const knot = piece + ahead;
      const own = knot >= 0 && knot < flow.count ? toPosition * flow.value[knot] : limit;
      const old = knots.size > 0 ? knots.position(end) : limit;
      const isLast = end * own >= end * limit && end * old >= end * limit;
      const isOwn = !isLast && end * own <= end * old;
      to = isLast ? limit : isOwn ? own : old;
      gapTo = to;
      if (!Number.isFinite(to)) break;
      if (slope.high > 0) carriedMWh += discount * slope.high * (to - from);
      const inflowMW = isOwn ? flow.inflowMW[knot] : flow.inflowAt(piece, to / toPosition);
      gapTo = carriedMWh + gainHours * inflowMW - boundMWh;
      if (isLast || end * gapTo >= 0) break;
      if (isOwn) piece += end;
      else {
        slope.add(end * knots.bendHigh(end), end * knots.bendLow(end));
        knots.pop(end);
      }
      from = to;
      gapFrom = gapTo;
    }
    const rise = discount * slope.high + (gainHours * flow.slope[piece]) / toPosition;
    const crossing = Math.abs(gapFrom) < Math.abs(gapTo) ? from - gapFrom / rise : to - gapTo / rise;
    if (rise > 0 && Number.isFinite(crossing)) edge.position = clamp(crossing, Math.min(from, to), Math.max(from, to));
    else edge.position = Number.isFinite(to) ? to : from;
    edge.piece = piece;
    edge.levelMWh = boundMWh;
  }

  private flattenBeyond({ end, position, piece, slope }: Edge, toSlope: number): void {
    if (!Number.isFinite(position)) return;
    slope.add(toSlope * this.flow.slope[piece], 0);
    this.knots.push(position, end * slope.high, end * slope.low);
  }
}

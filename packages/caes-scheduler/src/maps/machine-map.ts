/** Which train a map describes. */
export type Side = "compressor" | "turbine";

/** A closed interval. It is empty when `low > high`. */
export interface Range {
  readonly low: number;
  readonly high: number;
}

/** A rectangle of operating points. Either side may have no width. */
export interface Box {
  readonly flowKgS: Range;
  /** Pressure ratio Π across the whole train. */
  readonly ratio: Range;
}

/**
 * A plane through the middle (q₀, Π₀) of a box, and how far the map can stray from it. At every point of the box that
 * lies in the envelope, `|w(q, Π) − (middle + perFlow·(q − q₀) + perRatio·(Π − Π₀))| ≤ error`, all in J/kg.
 */
export interface Enclosure {
  readonly middle: number;
  readonly perFlow: number;
  readonly perRatio: number;
  readonly error: number;
}

/**
 * All that a solver knows of a train. Its envelope is the points whose flow lies in `flowKgS` and whose ratio lies in
 * `ratioRange(flow)`. The machine cannot run anywhere else.
 */
export interface MachineMap {
  /** The flows that the map covers, in kg/s. */
  readonly flowKgS: Range;
  /** The pressure ratios allowed at a flow within `flowKgS`. Both ends are finite and continuous in the flow. */
  ratioRange(flowKgS: number): Range;
  /**
   * Electricity used (compressor) or made (turbine) per mass of air, in J/kg: the paper's w. It means something only
   * in the envelope, which the caller checks. It must stay finite a rounding error outside.
   */
  specificEnergy(flowKgS: number, ratio: number): number;
  /**
   * A proven enclosure over a box whose flows lie within `flowKgS`, or null if the box provably misses the envelope.
   * The certified bound is as tight as this is: as boxes shrink, `error` should fall with the square of their size
   * where the map is smooth, and those outside the envelope should come to give null. It is called some 10⁵ times.
   */
  enclose(box: Box): Enclosure | null;
}

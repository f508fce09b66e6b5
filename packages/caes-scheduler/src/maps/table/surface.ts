// The surface that is linear on each triangle of the points' Delaunay triangulation. It passes through every point,
// never overshoots, and needs no grid. Triangles are found through buckets. All work is in the unit square.
import { clamp, InputError } from "@penstock/numerics";
import Delaunator from "delaunator";
import type { Box, Enclosure, Range } from "../machine-map.js";
import { extent, middle, radius } from "../range.js";
import type { Place, Point } from "./points.js";
import { type Corner, Triangle } from "./triangle.js";

/** A triangle with less area than this is three points in a line, but for rounding. */
const LEAST_AREA = 1e-13;
/** Boxes are widened by this, so that rounding cannot hide a triangle that they touch. */
const HAIR = 1e-11;
const MOST_BUCKETS_ACROSS = 64;

export class Surface {
  readonly triangles: Triangle[] = [];
  private readonly flows: Range;
  private readonly ratios: Range;
  private readonly across: number;
  private readonly buckets: Triangle[][];

  /** @param name What messages call the table. */
  constructor(points: readonly Point[], name: string) {
    this.flows = extent(points.map(({ flow }) => flow));
    this.ratios = extent(points.map(({ ratio }) => ratio));
    const corners = points.map((point): Corner => ({ ...this.scale(point), w: point.energy }));
    const spans = this.flows.low < this.flows.high && this.ratios.low < this.ratios.high;
    const indices = spans ? new Delaunator(Float64Array.from(corners.flatMap(({ x, y }) => [x, y]))).triangles : [];
    for (let i = 0; i < indices.length; i += 3) {
      const triangle = new Triangle([corners[indices[i]], corners[indices[i + 1]], corners[indices[i + 2]]]);
      if (triangle.area > LEAST_AREA) this.triangles.push(triangle);
    }
    if (this.triangles.length === 0) {
      throw new InputError(
        `${name} covers no area, because it has fewer than three points or they all lie on one line. ` +
          "Give at least two flows, with at least two pressure ratios at one of them.",
      );
    }
    this.across = Math.min(Math.ceil(Math.sqrt(points.length)), MOST_BUCKETS_ACROSS);
    this.buckets = Array.from({ length: this.across ** 2 }, () => []);
    for (const triangle of this.triangles) {
      for (const bucket of this.bucketsOver(widen(triangle.xs), widen(triangle.ys))) bucket.push(triangle);
    }
  }

  /** A place in the unit square. */
  scale({ flow, ratio }: Place): { x: number; y: number } {
    return { x: share(flow, this.flows), y: share(ratio, this.ratios) };
  }

  /** The surface at a place within the points' convex hull, or a rounding error outside it. */
  at(place: Place): number {
    const { x, y } = this.scale(place);
    return this.triangleAt(x, y).at(x, y);
  }

  /**
   * The surface strays furthest from a plane at a corner of one of the pieces that the box cuts from its triangles, so
   * the error is exact.
   *
   * @param inside A place on the surface, in or near the box, whose slope the plane takes.
   */
  enclose({ flowKgS, ratio }: Box, inside: Place): Enclosure | null {
    const xs = widen({ low: share(flowKgS.low, this.flows), high: share(flowKgS.high, this.flows) });
    const ys = widen({ low: share(ratio.low, this.ratios), high: share(ratio.high, this.ratios) });
    const { x, y } = this.scale(inside);
    const near = this.triangleAt(x, y);
    const plane = (height: number, perX: number, perY: number, error: number): Enclosure => ({
      middle: height,
      perFlow: perX / (this.flows.high - this.flows.low),
      perRatio: perY / (this.ratios.high - this.ratios.low),
      error,
    });
    if (near.holds(xs, ys)) return plane(near.at(middle(xs), middle(ys)), near.perX, near.perY, 0);

    const corners: Corner[] = [];
    for (const bucket of this.bucketsOver(xs, ys)) for (const triangle of bucket) triangle.clip(xs, ys, corners);
    if (corners.length === 0) return null;
    const withSlopes = (perX: number, perY: number): Enclosure => {
      const strays = extent(corners.map(({ x, y, w }) => w - perX * (x - middle(xs)) - perY * (y - middle(ys))));
      return plane(middle(strays), perX, perY, radius(strays));
    };
    // A sliver's slope can be far steeper than the surface around it.
    const [sloped, level] = [withSlopes(near.perX, near.perY), withSlopes(0, 0)];
    return sloped.error <= level.error ? sloped : level;
  }

  private triangleAt(x: number, y: number): Triangle {
    const bucket = this.buckets[this.bucketOf(x) * this.across + this.bucketOf(y)];
    let nearest = this.triangles[0];
    let deepest = -Infinity;
    for (const triangle of bucket.length > 0 ? bucket : this.triangles) {
      const depth = triangle.depth(x, y);
      if (depth >= 0) return triangle;
      if (depth > deepest) [nearest, deepest] = [triangle, depth];
    }
    return nearest;
  }

  private bucketOf(position: number): number {
    return clamp(Math.floor(position * this.across), 0, this.across - 1);
  }

  private bucketsOver(xs: Range, ys: Range): Triangle[][] {
    const found: Triangle[][] = [];
    for (let i = this.bucketOf(xs.low); i <= this.bucketOf(xs.high); i++) {
      for (let j = this.bucketOf(ys.low); j <= this.bucketOf(ys.high); j++)
        found.push(this.buckets[i * this.across + j]);
    }
    return found;
  }
}

const share = (value: number, { low, high }: Range): number => (value - low) / (high - low);
const widen = ({ low, high }: Range): Range => ({ low: low - HAIR, high: high + HAIR });

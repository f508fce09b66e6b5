import type { Range } from "../machine-map.js";
import { extent } from "../range.js";

/** A position and the surface's height there. */
export interface Corner {
  readonly x: number;
  readonly y: number;
  readonly w: number;
}

/** One flat piece of a surface. */
export class Triangle {
  readonly area: number;
  readonly xs: Range;
  readonly ys: Range;
  /** The slopes of w. */
  readonly perX: number;
  readonly perY: number;
  /** Twice the area, signed by the corners' direction of turn. */
  private readonly turn: number;

  constructor(readonly corners: readonly [Corner, Corner, Corner]) {
    const [a, b, c] = corners;
    this.turn = cross(a, b, c.x, c.y);
    this.area = Math.abs(this.turn) / 2;
    this.xs = extent([a.x, b.x, c.x]);
    this.ys = extent([a.y, b.y, c.y]);
    this.perX = ((b.w - a.w) * (c.y - a.y) - (c.w - a.w) * (b.y - a.y)) / this.turn;
    this.perY = ((c.w - a.w) * (b.x - a.x) - (b.w - a.w) * (c.x - a.x)) / this.turn;
  }

  /** The least of a position's three barycentric weights, which is negative outside the triangle. */
  depth(x: number, y: number): number {
    return Math.min(this.weight(0, x, y), this.weight(1, x, y), this.weight(2, x, y));
  }

  /** Whether a whole rectangle lies inside. */
  holds(xs: Range, ys: Range): boolean {
    const holdsSide = (x: number): boolean => this.depth(x, ys.low) >= 0 && this.depth(x, ys.high) >= 0;
    return holdsSide(xs.low) && holdsSide(xs.high);
  }

  /** The height at a position. It is always a mean of the corners' heights, so it never extrapolates. */
  at(x: number, y: number): number {
    let sum = 0;
    let total = 0;
    for (let i = 0; i < 3; i++) {
      const weight = Math.max(this.weight(i, x, y), 0);
      sum += weight * this.corners[i].w;
      total += weight;
    }
    return sum / total;
  }

  /** Adds to `found` the corners of the part that lies in a rectangle (Sutherland–Hodgman). */
  clip(xs: Range, ys: Range, found: Corner[]): void {
    if (xs.low > this.xs.high || xs.high < this.xs.low || ys.low > this.ys.high || ys.high < this.ys.low) return;
    const strip = keep(keep(this.corners, "x", xs.low, 1), "x", xs.high, -1);
    found.push(...keep(keep(strip, "y", ys.low, 1), "y", ys.high, -1));
  }

  private weight(corner: number, x: number, y: number): number {
    return cross(this.corners[(corner + 1) % 3], this.corners[(corner + 2) % 3], x, y) / this.turn;
  }
}

function cross(a: Corner, b: Corner, x: number, y: number): number {
  return (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);
}

/** The part of a convex polygon that lies above (`inward` 1) or below (−1) a limit. */
function keep(polygon: readonly Corner[], axis: "x" | "y", limit: number, inward: number): Corner[] {
  const kept: Corner[] = [];
  for (let i = 0; i < polygon.length; i++) {
    const a = polygon[i];
    const b = polygon[(i + 1) % polygon.length];
    const here = inward * (a[axis] - limit);
    const next = inward * (b[axis] - limit);
    if (here >= 0) kept.push(a);
    if (here < 0 !== next < 0) {
      const t = here / (here - next);
      kept.push({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y), w: a.w + t * (b.w - a.w) });
    }
  }
  return kept;
}

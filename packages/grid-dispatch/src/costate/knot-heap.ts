// The knots of a piecewise linear function, of which only the lowest and the highest are ever needed: an interval heap.
// Node i holds slots 2i and 2i + 1. The even slots form a min-heap and the odd slots a max-heap.

/** 1 for the low end and −1 for the high end: the direction that leads inward from it. */
export type End = 1 | -1;

/** A slot holds a position, and the change of slope there in the two parts of a `WideSum`. */
const WIDTH = 3;

export class KnotHeap {
  size = 0;
  private slots = new Float64Array(256 * WIDTH);

  /** The outermost knot's position. */
  position(end: End): number {
    return this.slots[WIDTH * this.outermost(end)];
  }

  /** The leading part of the outermost knot's change of slope. */
  bendHigh(end: End): number {
    return this.slots[WIDTH * this.outermost(end) + 1];
  }

  /** The trailing part. */
  bendLow(end: End): number {
    return this.slots[WIDTH * this.outermost(end) + 2];
  }

  push(position: number, bendHigh: number, bendLow: number): void {
    if (WIDTH * this.size === this.slots.length) {
      const larger = new Float64Array(2 * this.slots.length);
      larger.set(this.slots);
      this.slots = larger;
    }
    const { slots } = this;
    let hole = this.size++;
    if (hole & 1 && position < slots[WIDTH * (hole - 1)]) hole = this.fill(hole, hole - 1);
    while (hole > 1) {
      const parent = ((hole - 2) >> 2) << 1;
      if (position < slots[WIDTH * parent]) hole = this.fill(hole, parent);
      else if (position > slots[WIDTH * (parent + 1)]) hole = this.fill(hole, parent + 1);
      else break;
    }
    slots[WIDTH * hole] = position;
    slots[WIDTH * hole + 1] = bendHigh;
    slots[WIDTH * hole + 2] = bendLow;
  }

  /** Removes the outermost knot. The knot in the last slot waits there until the hole has sunk to its place. */
  pop(end: End): void {
    const { slots } = this;
    let hole = this.outermost(end);
    const last = --this.size;
    const side = hole;
    while (hole < last) {
      const partner = hole ^ 1;
      if (partner < last && end * slots[WIDTH * last] > end * slots[WIDTH * partner]) this.swap(last, partner);
      const firstChild = 2 * (hole & ~1) + 2;
      if (firstChild >= last) break;
      let child = Math.min(firstChild + side, last - 1);
      if (firstChild + 2 < last) {
        const other = Math.min(firstChild + 2 + side, last - 1);
        if (end * slots[WIDTH * other] < end * slots[WIDTH * child]) child = other;
      }
      if (end * slots[WIDTH * child] >= end * slots[WIDTH * last]) break;
      hole = this.fill(hole, child);
      if ((hole & 1) !== side) break;
    }
    this.fill(hole, last);
  }

  /** Multiplies positions by `factor` and divides slopes by its square. Drops knots that are flat or beyond `reach`. */
  stretch(factor: number, reach: number): void {
    const { slots, size } = this;
    this.size = 0;
    for (let slot = 0; slot < size; slot++) {
      const position = slots[WIDTH * slot] * factor;
      const bendHigh = slots[WIDTH * slot + 1] / (factor * factor);
      const bendLow = slots[WIDTH * slot + 2] / (factor * factor);
      if (bendHigh !== 0 && Math.abs(position) < reach) this.push(position, bendHigh, bendLow);
    }
  }

  private outermost(end: End): number {
    return end < 0 && this.size > 1 ? 1 : 0;
  }

  /** Fills the hole from another slot, which becomes the hole. */
  private fill(hole: number, from: number): number {
    const { slots } = this;
    slots[WIDTH * hole] = slots[WIDTH * from];
    slots[WIDTH * hole + 1] = slots[WIDTH * from + 1];
    slots[WIDTH * hole + 2] = slots[WIDTH * from + 2];
    return from;
  }

  private swap(a: number, b: number): void {
    const { slots } = this;
    for (let field = 0; field < WIDTH; field++) {
      const held = slots[WIDTH * a + field];
      slots[WIDTH * a + field] = slots[WIDTH * b + field];
      slots[WIDTH * b + field] = held;
    }
  }
}

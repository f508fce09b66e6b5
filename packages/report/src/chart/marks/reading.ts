/** What a mark shows at one place along x. */
export interface Reading {
  /** The coordinates of the step or slice. They are equal for a single point. */
  from: number;
  to: number;
  label?: string;
  color?: string;
  /** The step's value or the slice's mean. A band has none. */
  value?: number;
  /** The lowest and highest value. */
  range: [number, number];
}

/** Reads a mark at a coordinate. With a `shift` of 1 or −1, it reads the next step or slice to that side. */
export type Probe = (at: number, shift: number) => Reading | undefined;

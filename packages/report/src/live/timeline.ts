import { clamp } from "@penstock/numerics";
import type { Period } from "./crop.js";

/** The closest view shows this many steps. */
const FEWEST_STEPS = 4;
/** Two charts move together if they share this much of their periods. */
const SHARED = 0.8;

/** What a timeline asks of each of its charts. */
export interface Follower {
  /** Draws the chart, if the period is not the one that it shows. */
  draw(): void;
  showValues(): void;
}

/** The period in view and the place being read, which charts of the same period share. */
export class Timeline {
  readonly followers: Follower[] = [];
  /** Undefined while all is in view. */
  zoomed?: Period;
  cursor?: number;
  private waiting = false;

  constructor(
    public whole: Period,
    private stepMs: number,
  ) {}

  get period(): Period {
    return this.zoomed ?? this.whole;
  }

  /** Whether a chart of this period belongs here. */
  suits([from, to]: Period): boolean {
    const [low, high] = this.whole;
    return Math.min(to, high) - Math.max(from, low) >= SHARED * (Math.max(to, high) - Math.min(from, low));
  }

  /** Makes room for another chart. */
  widen([from, to]: Period, stepMs: number): void {
    this.whole = [Math.min(from, this.whole[0]), Math.max(to, this.whole[1])];
    this.stepMs = Math.min(stepMs, this.stepMs);
  }

  /** Shows a period, or the nearest that is neither too short nor outside the data. */
  show([from, to]: Period): void {
    const [low, high] = this.whole;
    const span = this.allowed(to - from);
    const start = clamp((from + to - span) / 2, low, Math.max(low, high - span));
    this.zoomed = span < (high - low) * (1 - 1e-9) ? [start, start + span] : undefined;
    this.refresh();
  }

  /** Magnifies by a factor, and keeps one instant where it is. */
  zoom(factor: number, about: number = (this.period[0] + this.period[1]) / 2): void {
    const [from, to] = this.period;
    const span = this.allowed((to - from) / factor);
    const start = about - ((about - from) / (to - from)) * span;
    this.show([start, start + span]);
  }

  /** Moves later by a share of the period in view. */
  pan(share: number): void {
    const [from, to] = this.period;
    this.show([from + share * (to - from), to + share * (to - from)]);
  }

  /** Shows the values at a place, or none. */
  point(at: number | undefined): void {
    this.cursor = at;
    this.refresh();
  }

  private allowed(span: number): number {
    return Math.min(Math.max(span, FEWEST_STEPS * this.stepMs, 1000), this.whole[1] - this.whole[0]);
  }

  /** However many events come, the charts are drawn once for each frame. */
  private refresh(): void {
    if (this.waiting) return;
    this.waiting = true;
    requestAnimationFrame(() => {
      this.waiting = false;
      for (const follower of this.followers) follower.draw();
      for (const follower of this.followers) follower.showValues();
    });
  }
}

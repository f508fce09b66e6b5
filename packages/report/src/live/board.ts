import { WIDTHS } from "../chart/layout.js";
import type { Chart } from "../document.js";
import { ChartView } from "./chart-view.js";
import { followKeys } from "./keys.js";
import { followPointers } from "./pointers.js";
import type { Timeline } from "./timeline.js";

/** No chart is laid out narrower than this. */
const LEAST_WIDTH = 240;

/** The live charts of one report. It joins those of the same period, and keeps them as wide as an element. */
export class Board {
  private views: ChartView[] = [];

  constructor(private readonly gauge: HTMLElement) {
    // Drawing changes the height, which must not happen while the observer reports.
    new ResizeObserver(() => requestAnimationFrame(() => this.draw(this.views))).observe(gauge);
    Board.followPrinting(new WeakRef(this));
  }

  /** Paper has a desktop's width, even from a phone. The window must not keep a board that has left the page. */
  private static followPrinting(held: WeakRef<Board>): void {
    const drawAt = (width?: number) => (): void => {
      const board = held.deref();
      board?.draw(board.views, width);
    };
    addEventListener("beforeprint", drawAt(WIDTHS.wide));
    addEventListener("afterprint", drawAt());
  }

  /** Draws these charts in the place of the last, and keeps the zoom of each period that they share. Gives their figures. */
  show(charts: readonly Chart[]): HTMLElement[] {
    const views = charts.map((chart) => new ChartView(chart));
    const timelines: Timeline[] = [];
    for (const view of views) {
      const shared = view.zooms ? timelines.find((timeline) => timeline.suits(view.whole)) : undefined;
      shared?.widen(view.whole, view.stepMs);
      if (view.zooms && !shared) timelines.push(view.timeline);
      view.timeline = shared ?? view.timeline;
      view.timeline.followers.push(view);
      followPointers(view);
      followKeys(view);
    }
    for (const timeline of timelines) {
      const zoomed = this.views.find((old) => old.timeline.zoomed && old.timeline.suits(timeline.whole))?.timeline
        .zoomed;
      if (zoomed) timeline.show(zoomed);
    }
    this.draw(views);
    this.views = views;
    return views.map(({ figure }) => figure);
  }

  private draw(views: readonly ChartView[], width = this.gauge.clientWidth): void {
    const frameHeight = Number.parseFloat(getComputedStyle(this.gauge).getPropertyValue("--chart-height"));
    for (const view of views) {
      view.frameHeight = frameHeight > 0 ? frameHeight : undefined;
      // A hidden element has no width.
      view.width = Math.max(LEAST_WIDTH, width || view.width || WIDTHS.wide);
      view.draw();
    }
  }
}

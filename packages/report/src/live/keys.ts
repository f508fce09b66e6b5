import { shows } from "../chart/extent.js";
import type { ChartView } from "./chart-view.js";
import { middleOf, readingsAt } from "./readout.js";

const ZOOM = 2;
/** The share of the view that one key pans by. */
const PAN = 0.25;

/** The keyboard, and the buttons that do the same. */
export function followKeys(view: ChartView): void {
  const { plot } = view;
  const zoom = (factor: number): void => {
    const { cursor, period } = view.timeline;
    view.timeline.zoom(factor, cursor !== undefined && cursor >= period[0] && cursor <= period[1] ? cursor : undefined);
  };
  const reset = (): void => view.timeline.show(view.timeline.whole);

  /** Reads a place, and brings it into view. */
  const visit = (at: number): void => {
    const { timeline } = view;
    const [from, to] = timeline.period;
    if (at < from) timeline.pan((at - from) / (to - from) - PAN);
    if (at > to) timeline.pan((at - to) / (to - from) + PAN);
    timeline.point(at);
  };
  const step = (shift: number): void => {
    view.draw();
    const { shown } = view;
    const [low, high] = shown.x.domain;
    const { cursor } = view.timeline;
    const moves = cursor !== undefined && shows(shown.x, cursor);
    const { nearest } = moves ? readingsAt(shown, cursor, shift) : readingsAt(shown, (low + high) / 2);
    if (nearest) visit(middleOf(nearest));
    else if (moves && view.timeline.zoomed) {
      // The next step lies beyond what is drawn.
      const before = `${view.timeline.zoomed}`;
      view.timeline.pan(shift * Math.min(PAN, (shift > 0 ? cursor - low : high - cursor) / (high - low) / 2));
      view.draw();
      const next = before === `${view.timeline.zoomed}` ? undefined : readingsAt(view.shown, cursor, shift).nearest;
      if (next) visit(middleOf(next));
    }
  };

  const actions: Record<string, () => void> = {
    ArrowLeft: () => step(-1),
    ArrowRight: () => step(1),
    Home: () => visit(view.whole[0]),
    End: () => visit(view.whole[1]),
    Escape: () => view.timeline.point(undefined),
    ...(view.zooms && {
      "Shift ArrowLeft": () => view.timeline.pan(-PAN),
      "Shift ArrowRight": () => view.timeline.pan(PAN),
      "+": () => zoom(ZOOM),
      "=": () => zoom(ZOOM),
      "-": () => zoom(1 / ZOOM),
      "0": reset,
    }),
  };
  plot.addEventListener("keydown", (event) => {
    const action = (event.shiftKey && actions[`Shift ${event.key}`]) || actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    // Only the chart with the keys speaks, though all of its timeline show their values.
    view.part(".readout").setAttribute("aria-live", "polite");
    action();
  });
  plot.addEventListener("blur", () => {
    view.part(".readout").removeAttribute("aria-live");
    if (!view.plot.ownerDocument.querySelector(".plot:hover")) view.timeline.point(undefined);
  });
  if (!view.zooms) return;
  view.part(".in").addEventListener("click", () => zoom(ZOOM));
  view.part(".out").addEventListener("click", () => zoom(1 / ZOOM));
  view.part(".reset").addEventListener("click", () => {
    reset();
    plot.focus({ preventScroll: true });
  });
}

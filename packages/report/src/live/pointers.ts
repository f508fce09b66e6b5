import type { ChartView } from "./chart-view.js";

/** A press that moves less than this is a click or a tap. */
const DRAG_PIXELS = 5;
/** Scrolling this many pixels doubles the magnification. A trackpad's pinch comes in far smaller amounts. */
const WHEEL_PIXELS = 150;
const PINCH_PIXELS = 70;

type Place = { x: number; y: number };

/**
 * Mouse and touch. A plain wheel and an upright swipe still scroll the page, which is why D3's zoom is not used: it
 * takes both for itself.
 */
export function followPointers(view: ChartView): void {
  const { plot } = view;
  const pressed = new Map<number, Place>();
  /** Where the only pointer went down. */
  let origin: number | undefined;
  const selects = ({ pointerType, clientX }: PointerEvent): boolean =>
    view.zooms &&
    !view.timeline.zoomed &&
    pointerType === "mouse" &&
    Math.abs(clientX - (origin ?? clientX)) > DRAG_PIXELS;
  const panBy = (pixels: number): void => view.timeline.pan(pixels / view.shown.x.length);

  plot.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    plot.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, { x: event.clientX, y: event.clientY });
    origin = pressed.size === 1 ? event.clientX : undefined;
    view.timeline.point(pressed.size === 1 ? view.valueAt(event.clientX) : undefined);
  });

  plot.addEventListener("pointermove", (event) => {
    const { timeline } = view;
    const before = pressed.get(event.pointerId);
    const now = { x: event.clientX, y: event.clientY };
    const other = [...pressed.values()].find((place) => place !== before);
    if (before) pressed.set(event.pointerId, now);
    if (before && other && view.zooms) {
      const apart = ({ x, y }: Place): number => Math.max(1, Math.hypot(x - other.x, y - other.y));
      timeline.zoom(apart(now) / apart(before), view.valueAt((before.x + other.x) / 2));
      panBy((before.x - now.x) / 2);
    } else if (origin !== undefined && selects(event)) {
      view.part(".readout").innerHTML = "";
      view.highlight([view.valueAt(origin), view.valueAt(now.x)]);
    } else if (before && timeline.zoomed) panBy(before.x - now.x);
    else if (origin !== undefined || !before) timeline.point(view.valueAt(now.x));
  });

  plot.addEventListener("pointerup", (event) => {
    if (origin !== undefined && selects(event)) {
      const [a, b] = [view.valueAt(origin), view.valueAt(event.clientX)];
      view.timeline.show([Math.min(a, b), Math.max(a, b)]);
      view.timeline.point(undefined);
    }
  });
  plot.addEventListener("lostpointercapture", (event) => {
    pressed.delete(event.pointerId);
    origin = undefined;
  });
  plot.addEventListener("pointercancel", () => view.timeline.point(undefined));
  // A finger's values stay when it lifts, until another place is touched.
  plot.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && view.timeline.point(undefined));
  if (!view.zooms) return;

  plot.addEventListener("dblclick", (event) =>
    view.timeline.zoom(event.shiftKey ? 1 / 4 : 4, view.valueAt(event.clientX)),
  );
  plot.addEventListener(
    "wheel",
    (event) => {
      const unit = event.deltaMode === 0 ? 1 : 30;
      const sideways = event.shiftKey
        ? event.deltaX || event.deltaY
        : Math.abs(event.deltaX) > Math.abs(event.deltaY)
          ? event.deltaX
          : 0;
      if (event.ctrlKey || event.metaKey) {
        const pixels = unit * event.deltaY;
        view.timeline.zoom(
          2 ** (-pixels / (Math.abs(pixels) < 20 ? PINCH_PIXELS : WHEEL_PIXELS)),
          view.valueAt(event.clientX),
        );
      } else if (sideways && view.timeline.zoomed) panBy(unit * sideways);
      else return;
      event.preventDefault();
    },
    { passive: false },
  );
}

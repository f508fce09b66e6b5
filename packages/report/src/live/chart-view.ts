import { clamp } from "@penstock/numerics";
import { draw } from "../chart/draw.js";
import { shows } from "../chart/extent.js";
import { buildScene, type Scene } from "../chart/scene.js";
import type { Chart } from "../document.js";
import { cropper, type Period } from "./crop.js";
import { figureHtml } from "./figure.js";
import { middleOf, readingsAt, readoutHtml } from "./readout.js";
import { type Shown, shownOf } from "./shown.js";
import { type Follower, Timeline } from "./timeline.js";

/** The room between the place that is read and its values, in pixels. */
const READOUT_GAP = 12;

/** A chart in a browser. It draws what its timeline has in view, at the width that it is given. */
export class ChartView implements Follower {
  readonly figure: HTMLElement;
  /** Takes the pointer and the keys. It outlives the drawings, so a gesture goes on while they change. */
  readonly plot: HTMLElement;
  readonly zooms: boolean;
  readonly whole: Period;
  /** The mean length of a step in the densest mark. */
  readonly stepMs: number;
  timeline: Timeline;
  width = 0;
  frameHeight?: number;
  shown!: Shown;
  private readonly scene: Scene;
  private crop?: (period: Period) => Chart;
  private drawn?: string;

  constructor(private readonly chart: Chart) {
    this.scene = buildScene(chart);
    const { x } = this.scene;
    const counts = chart.marks.map((mark) =>
      mark.kind === "rect" ? (mark.x1?.length ?? 1) : mark.kind === "rule" ? 1 : mark.x.length,
    );
    this.whole = x.domain;
    this.zooms = x.scale === "time" && x.data === "spread";
    this.stepMs = (x.domain[1] - x.domain[0]) / Math.max(1, ...counts);
    this.timeline = new Timeline(this.whole, this.stepMs);
    const holder = document.createElement("div");
    holder.innerHTML = figureHtml(this.scene, this.zooms);
    this.figure = holder.firstElementChild as HTMLElement;
    this.plot = this.part(".plot");
  }

  part(selector: string): HTMLElement {
    return this.figure.querySelector(selector) as HTMLElement;
  }

  draw(): void {
    const { zoomed } = this.timeline;
    const state = `${this.width} ${zoomed}`;
    if (state === this.drawn) return;
    this.drawn = state;
    let scene = this.scene;
    if (zoomed) {
      this.crop ??= cropper(this.chart, this.scene);
      scene = buildScene(this.crop(zoomed));
      scene.x.origin = this.whole[0];
    }
    const drawing = draw(scene, this);
    this.shown = shownOf(scene, drawing);
    this.part(".drawing").innerHTML = `${drawing.svg}`;
    this.part(".thinning").textContent = drawing.note;
    this.figure.classList.toggle("zoomed", zoomed !== undefined);
    if (this.shown.series.length === 0 && !this.zooms) this.plot.removeAttribute("tabindex");
  }

  showValues(): void {
    const { cursor } = this.timeline;
    const { shown } = this;
    const readout = this.part(".readout");
    const { nearest, all } =
      cursor !== undefined && shows(shown.x, cursor) ? readingsAt(shown, cursor) : { nearest: undefined, all: [] };
    readout.innerHTML = nearest ? readoutHtml(this.chart, shown.x, nearest, all) : "";
    this.highlight(nearest && [nearest.from, nearest.to]);
    if (!nearest) return;
    const at = shown.x.apply(clamp(middleOf(nearest), ...shown.x.domain));
    const size = readout.offsetWidth;
    const start = at > this.width / 2 ? at - READOUT_GAP - size : at + READOUT_GAP;
    Object.assign(readout.style, {
      left: `${clamp(start, 0, Math.max(0, this.width - size))}px`,
      top: `${shown.top}px`,
    });
  }

  /** Shades a stretch of x, or none. */
  highlight(stretch: Period | undefined): void {
    const { shown } = this;
    const [from, to] = (stretch ?? [0, 0]).map((at) => shown.x.apply(clamp(at, ...shown.x.domain)));
    const cursor = this.part(".cursor");
    cursor.hidden = !stretch;
    cursor.classList.toggle("thin", Math.abs(to - from) < 4);
    const box = {
      left: Math.min(from, to),
      width: Math.max(1, Math.abs(to - from)),
      top: shown.top,
      height: shown.height,
    };
    for (const [side, pixels] of Object.entries(box)) cursor.style.setProperty(side, `${pixels}px`);
  }

  /** The value of x under a pointer, within the frame. */
  valueAt(clientX: number): number {
    const { x } = this.shown;
    const pixel = clamp(clientX - this.plot.getBoundingClientRect().left, ...x.range);
    const { zoomed } = this.timeline;
    if (!zoomed) return x.invert(pixel);
    // The timeline may have moved since the last drawing.
    const [from, to] = zoomed;
    return from + ((pixel - x.range[0]) / x.length) * (to - from);
  }
}

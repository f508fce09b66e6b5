import { clamp } from "@penstock/numerics";
import { scaleOf, shows, within } from "../chart/axes/scale.js";
import type { Drawing } from "../chart/draw.js";
import { buildScene, type Scene } from "../chart/scene.js";
import { inlineSvg } from "../chart/svg.js";
import type { Chart } from "../document.js";
import { cropper, type Period } from "./crop.js";
import { figureHtml } from "./figure.js";
import { middleOf, readingsAt, readoutHtml } from "./readout.js";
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
  drawing!: Drawing;
  private readonly scene: Scene;
  private crop?: (period: Period) => Chart;
  private drawn?: string;

  constructor(private readonly chart: Chart) {
    this.scene = buildScene(chart);
    const { x } = this.scene.rulers;
    const counts = chart.marks.map((mark) =>
      mark.kind === "rect" ? (mark.x1?.length ?? 1) : mark.kind === "rule" ? 1 : mark.x.length,
    );
    this.whole = scaleOf(x, 0, 1).domain;
    this.zooms = x.scale === "time" && x.low < x.high;
    this.stepMs = (x.high - x.low) / Math.max(1, ...counts);
    this.timeline = new Timeline(this.whole, this.stepMs);
    const holder = document.createElement("div");
    holder.innerHTML = figureHtml(chart, this.zooms);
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
      scene.rulers.x.origin = this.scene.rulers.x.fixed?.[0] ?? this.scene.rulers.x.low;
    }
    this.drawing = inlineSvg(scene, this);
    this.part(".drawing").innerHTML = this.drawing.markup;
    this.part(".thinning").textContent = this.drawing.note;
    this.figure.classList.toggle("zoomed", zoomed !== undefined);
    if (this.drawing.frame.series.length === 0 && !this.zooms) this.plot.removeAttribute("tabindex");
  }

  showValues(): void {
    const { cursor } = this.timeline;
    const { frame } = this.drawing;
    const readout = this.part(".readout");
    const { nearest, all } =
      cursor !== undefined && shows(frame.x, cursor) ? readingsAt(frame, cursor) : { nearest: undefined, all: [] };
    readout.innerHTML = nearest ? readoutHtml(this.chart, frame.x.ruler, nearest, all) : "";
    this.highlight(nearest && [nearest.from, nearest.to]);
    if (!nearest) return;
    const at = frame.x.apply(within(frame.x, middleOf(nearest)));
    const size = readout.offsetWidth;
    const start = at > this.width / 2 ? at - READOUT_GAP - size : at + READOUT_GAP;
    const top = Math.min(...frame.y.range);
    Object.assign(readout.style, { left: `${clamp(start, 0, Math.max(0, this.width - size))}px`, top: `${top}px` });
  }

  /** Shades a stretch of x, or none. */
  highlight(stretch: Period | undefined): void {
    const { frame } = this.drawing;
    const [from, to] = (stretch ?? [0, 0]).map((at) => frame.x.apply(within(frame.x, at)));
    const cursor = this.part(".cursor");
    cursor.hidden = !stretch;
    cursor.classList.toggle("thin", Math.abs(to - from) < 4);
    const box = {
      left: Math.min(from, to),
      width: Math.max(1, Math.abs(to - from)),
      top: Math.min(...frame.y.range),
      height: frame.y.length,
    };
    for (const [side, pixels] of Object.entries(box)) cursor.style.setProperty(side, `${pixels}px`);
  }

  /** The value of x under a pointer, within the frame. */
  valueAt(clientX: number): number {
    const { x } = this.drawing.frame;
    const pixel = clamp(clientX - this.plot.getBoundingClientRect().left, ...x.range);
    if (!this.zooms) return x.invert(pixel);
    // The timeline may have moved since the last drawing.
    const [from, to] = this.timeline.zoomed ?? this.whole;
    return from + ((pixel - x.range[0]) / x.length) * (to - from);
  }
}

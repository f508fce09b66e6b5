import { clamp } from "@penstock/numerics";
import { Scale } from "../chart/axes/scale.js";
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
  drawing!: Drawing;
  private readonly scene: Scene;
  private crop?: (period: Period) => Chart;
  private drawn?: string;

  constructor(private readonly chart: Chart) {
    this.scene = buildScene(chart);
    const { x } = this.scene.rulers;
    const { low, high } = new Scale(x, 1, false);
    const counts = chart.marks.map((mark) =>
      mark.kind === "rect" ? (mark.x1?.length ?? 1) : mark.kind === "rule" ? 1 : mark.x.length,
    );
    this.whole = [low, high];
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
    this.drawing = inlineSvg(this.chart, scene, this.width);
    this.part(".drawing").innerHTML = this.drawing.markup;
    this.part(".thinning").textContent = this.drawing.note;
    this.figure.classList.toggle("zoomed", zoomed !== undefined);
    if (this.drawing.frame.probes.length === 0 && !this.zooms) this.plot.removeAttribute("tabindex");
  }

  showValues(): void {
    const { cursor } = this.timeline;
    const { frame, left, top } = this.drawing;
    const readout = this.part(".readout");
    const { nearest, all } =
      cursor !== undefined && frame.x.shows(cursor) ? readingsAt(frame, cursor) : { nearest: undefined, all: [] };
    readout.innerHTML = nearest ? readoutHtml(this.chart, frame.x.ruler, nearest, all) : "";
    this.highlight(nearest && [nearest.from, nearest.to]);
    if (!nearest) return;
    const at = left + frame.x.pixelWithin(middleOf(nearest));
    const size = readout.offsetWidth;
    const start = at > this.width / 2 ? at - READOUT_GAP - size : at + READOUT_GAP;
    Object.assign(readout.style, { left: `${clamp(start, 0, Math.max(0, this.width - size))}px`, top: `${top}px` });
  }

  /** Shades a stretch of x, or none. */
  highlight(stretch: Period | undefined): void {
    const { frame, left, top } = this.drawing;
    const [from, to] = (stretch ?? [0, 0]).map((at) => frame.x.pixelWithin(at));
    const cursor = this.part(".cursor");
    cursor.hidden = !stretch;
    cursor.classList.toggle("thin", Math.abs(to - from) < 4);
    const box = {
      left: left + Math.min(from, to),
      width: Math.max(1, Math.abs(to - from)),
      top,
      height: frame.y.length,
    };
    for (const [side, pixels] of Object.entries(box)) cursor.style.setProperty(side, `${pixels}px`);
  }

  /** The coordinate under a pointer, within the frame. */
  coordinateAt(clientX: number): number {
    const { frame, left } = this.drawing;
    const pixel = clamp(clientX - this.plot.getBoundingClientRect().left - left, 0, frame.x.length);
    // The timeline may have moved since the last drawing.
    const [from, to] = this.timeline.zoomed ?? this.whole;
    return from + (pixel / frame.x.length) * (to - from);
  }
}

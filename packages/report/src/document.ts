/**
 * A report as plain data, which survives `structuredClone`. Every string is plain text: nothing in it is read as
 * HTML or Markdown.
 */
export interface ReportDocument {
  title: string;
  /** The answer, in a sentence or two. */
  lead?: string;
  /** Headline numbers, shown under the lead. Three to six read best. */
  figures?: readonly Figure[];
  /** What the reader must know before trusting the answer, such as warnings about the data. */
  notices?: readonly string[];
  sections: readonly Section[];
}

/** A headed part of a report. */
export interface Section {
  heading: string;
  blocks: readonly Block[];
}

/** One labelled number, shown large. */
export interface Figure {
  label: string;
  /** `null` shows as a dash. */
  value: number | string | null;
  /** Follows the value: "MWh", "EUR", "%". The value is never rescaled. */
  unit?: string | null;
  /** Decimal places. See `formatNumber` for the default. */
  digits?: number;
  /** Small print under the value. */
  note?: string;
}

/** Anything that a section holds. */
export type Block = TextBlock | FiguresBlock | TableBlock | CodeBlock | Chart;

/** Prose. An empty line starts a new paragraph. */
export interface TextBlock {
  kind: "text";
  text: string;
}

/** A row of large numbers. */
export interface FiguresBlock {
  kind: "figures";
  figures: readonly Figure[];
}

/** A table. Columns of numbers align right. On a phone, a table too wide to fit shows each row as a list. */
export interface TableBlock {
  kind: "table";
  title?: string;
  caption?: string;
  columns: readonly TableColumn[];
  /** One cell for each column, in the columns' order. */
  rows: readonly (readonly Cell[])[];
}

/** The head of a table's column. */
export interface TableColumn {
  label: string;
  /** Shown after the label, in brackets. */
  unit?: string | null;
  /** Decimal places of the column's numbers. The default keeps six significant digits. */
  digits?: number;
}

/** A table's entry. Booleans show as "yes" and "no", and `null` as a dash. Give a year as a string. */
export type Cell = number | string | boolean | null | Link;

/** A link to a file near the report. */
export interface Link {
  text: string;
  /** A relative path such as "caes/report.html", not percent-encoded. It cannot name another site. */
  href: string;
}

/** Text in a fixed-width face, such as a scenario or a command. */
export interface CodeBlock {
  kind: "code";
  title?: string;
  text: string;
}

/** Marks on one pair of axes. */
export interface Chart {
  kind: "chart";
  title: string;
  caption?: string;
  x: Axis;
  y: Axis;
  /** Drawn in order, so later marks lie on top. */
  marks: readonly Mark[];
}

/** What a direction of a chart measures. */
export interface Axis {
  label: string;
  /** Shown after the label, in brackets. `null` for a count, a ratio, a time or a category. */
  unit: string | null;
  /**
   * "time" takes milliseconds since 1970 UTC. "category" takes strings or numbers, in order of first appearance
   * (left to right, top to bottom). "log" leaves a gap at values that are not positive. The default is "category"
   * if the values are strings, and otherwise "linear".
   */
  scale?: "linear" | "log" | "time" | "category";
  /** The IANA zone whose clock a time axis shows. The default is "UTC". */
  zone?: string;
  /** The lowest and highest value shown; marks are clipped to it. The default fits the data. */
  domain?: readonly [number, number];
  /** The values of a linear axis are hours after midnight, and show as times of day: 6.5 is "06:30". */
  clock?: boolean;
}

/** A column of numbers. `null`, NaN and infinities leave a gap. */
export type Values = ArrayLike<number | null>;

/** A column of places along an axis: numbers, or names on a category axis. */
export type Positions = ArrayLike<number | string | null>;

/** The colours of the palette, which readers with colour blindness can tell apart. Black is white on a dark page. */
export type Color = "blue" | "orange" | "green" | "red" | "purple" | "sky" | "yellow" | "gray" | "black";

/** Anything that a chart draws. */
export type Mark = LineMark | AreaMark | BandMark | BarsMark | PointsMark | RuleMark | RectMark | HeatmapMark;

/** How a mark is named and coloured. */
export interface MarkStyle {
  /** Its name in the legend. Marks with the same label share one entry and one colour. */
  label?: string;
  /** The default is the next free colour of the palette; gray for a rule; black for the first line over a stack. */
  color?: Color;
}

/** A line through the points, in the order given. A long one whose x ascends is thinned so that spikes survive. */
export interface LineMark extends MarkStyle {
  kind: "line";
  x: Positions;
  y: Values;
  /** Hold each y until the next x. The last step ends at one extra x if there is one, or is as long as the one before. */
  step?: boolean;
  dashed?: boolean;
}

/** A filled area from zero. The areas of a chart share their x and stack in order, negative values downwards. */
export interface AreaMark extends MarkStyle {
  kind: "area";
  x: Positions;
  y: Values;
  /** As for a line. */
  step?: boolean;
}

/** A shaded range, such as a confidence interval. Give it its line's label or colour to pair the two. */
export interface BandMark extends MarkStyle {
  kind: "band";
  x: Positions;
  low: Values;
  high: Values;
  /** As for a line. */
  step?: boolean;
}

/**
 * Bars from zero, centred on their positions. Several in one chart stand side by side. They lie flat when y is the
 * category axis and x holds the values, which suits long names.
 */
export interface BarsMark extends MarkStyle {
  kind: "bars";
  x: Positions;
  y: Positions;
  /** Marks that name the same stack stand on one another in order, negative values downwards. */
  stack?: string;
  /** Each upright bar fills the room from its x to the next, as in a histogram. The last one ends as a line's step does. */
  step?: boolean;
}

/** A dot at each point. */
export interface PointsMark extends MarkStyle {
  kind: "points";
  x: Positions;
  y: Positions;
}

/** A reference line across the chart: vertical at `x`, horizontal at `y`. Its label is written beside it. */
export interface RuleMark extends MarkStyle {
  kind: "rule";
  x?: number | string | null;
  y?: number | string | null;
}

/** Shaded rectangles, such as regions. A column left out, a `null` or an infinity runs to the edge of the chart. */
export interface RectMark extends MarkStyle {
  kind: "rect";
  x1?: Values;
  x2?: Values;
  y1?: Values;
  y2?: Values;
}

/** Cells coloured by value, with a colour legend: one entry of `x`, `y` and `value` for each cell, at its centre. */
export interface HeatmapMark {
  kind: "heatmap";
  x: Positions;
  y: Positions;
  value: Values;
  /** What the colour measures. */
  label?: string;
  unit?: string | null;
  /**
   * The values at the two ends of the colour scale; those beyond take the end's colour. The default fits the data.
   * A domain that is symmetric about zero runs from blue to red.
   */
  domain?: readonly [number, number];
}

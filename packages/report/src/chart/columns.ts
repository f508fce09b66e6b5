import { InputError } from "@penstock/numerics";
import type { Chart, Mark, Positions } from "../document.js";

/** The axis on which each column lies. */
const AXES = { x: "x", x1: "x", x2: "x", y: "y", y1: "y", y2: "y", low: "y", high: "y", value: undefined } as const;
export type Column = keyof typeof AXES;

const COLUMNS = new Map<Mark["kind"], Column[]>([
  ...(["line", "area", "bars", "points", "rule"] as const).map((kind): [Mark["kind"], Column[]] => [kind, ["x", "y"]]),
  ["band", ["x", "low", "high"]],
  ["rect", ["x1", "x2", "y1", "y2"]],
  ["heatmap", ["x", "y", "value"]],
]);

/** A mark's columns, or those on one axis. A rule's and a region's may be left out, and a rule's place is a column of one. */
export function columnsOf(mark: Pick<Mark, "kind">, axis?: "x" | "y") {
  return (COLUMNS.get(mark.kind) ?? []).flatMap((name) => {
    const given = (mark as Partial<Record<Column, unknown>>)[name];
    if ((axis && AXES[name] !== axis) || (given == null && (mark.kind === "rule" || mark.kind === "rect"))) return [];
    const values = (mark.kind === "rule" && typeof given !== "object" ? [given] : given) as Positions;
    return { name, on: AXES[name], values };
  });
}

/** Refuses a chart that lacks a part, or in which a mark's columns, or the stacked areas, differ in length. */
export function checkChart(chart: Chart): void {
  if (typeof chart?.x?.label !== "string" || typeof chart.y?.label !== "string" || !Array.isArray(chart.marks)) {
    throw new InputError(
      "A chart must be an object with a title, the axes x and y with their labels, and a list of marks",
    );
  }
  const { title, marks }: Chart = chart;
  const firstArea = marks.find((mark) => mark?.kind === "area");
  marks.forEach((mark, m) => {
    if (!COLUMNS.has(mark?.kind))
      throw new InputError(`The chart "${title}" has a mark of the unknown kind "${mark?.kind}"`);
    const place = `Mark ${m + 1} (${mark.kind}) of the chart "${title}"`;
    const columns = columnsOf(mark).map(({ name, values }) => ({ name, length: values?.length ?? NaN }));
    const count = columns.at(-1)?.length ?? 0;
    const spare = "step" in mark && mark.step ? 1 : 0;
    if (columns.some(({ name, length }) => length !== count && !(name === "x" && length === count + spare))) {
      const found = columns.map(({ name, length }) => (length >= 0 ? `${name} has ${length}` : `${name} is no column`));
      throw new InputError(`${place} needs columns of one length, but ${found.join(", ")}`);
    }
    if (mark.kind === "area" && count !== firstArea?.y.length) {
      throw new InputError(`${place} has ${count} values, but stacks on an area with ${firstArea?.y.length}`);
    }
  });
}

import { InputError } from "@penstock/numerics";
import type { Chart, Mark, Positions } from "../document.js";

const COLUMNS = ["x", "y", "low", "high", "x1", "x2", "y1", "y2", "value"] as const;

/** Refuses a chart in which a mark's columns, or the stacked areas, differ in length. */
export function checkColumns({ title, marks }: Chart): void {
  const firstArea = marks.find((mark) => mark.kind === "area");
  marks.forEach((mark, m) => {
    const place = `Mark ${m + 1} (${mark.kind}) of the chart "${title}"`;
    const lengths = columnLengths(mark);
    const count = lengths.at(-1)?.[1] ?? 0;
    const closesSteps = (name: string, length: number): boolean =>
      name === "x" && "step" in mark && mark.step === true && length === count + 1;
    if (lengths.some(([name, length]) => length !== count && !closesSteps(name, length))) {
      const found = lengths.map(([name, length]) => `${name} has ${length}`).join(", ");
      throw new InputError(`${place} needs columns of one length, but ${found}`);
    }
    if (mark.kind === "area" && count !== firstArea?.y.length) {
      throw new InputError(`${place} has ${count} values, but stacks on an area with ${firstArea?.y.length}`);
    }
  });
}

function columnLengths(mark: Mark): [string, number][] {
  if (mark.kind === "rule") return [];
  const columns: Partial<Record<(typeof COLUMNS)[number], Positions>> = mark;
  return COLUMNS.flatMap((name): [string, number][] => (columns[name] ? [[name, columns[name].length]] : []));
}

import { group } from "d3-array";
import type { Mark } from "../document.js";
import type { Column } from "./columns.js";
import type { Extent } from "./extent.js";

/** A mark whose columns are numbers, with NaN for a gap. A stepped one has one more x, where its last step ends. */
export type Layer<Kind extends Mark["kind"] = Mark["kind"]> = Read<Extract<Mark, { kind: Kind }>>;
type Read<M> = M extends Mark
  ? Omit<M, Column | "color"> & Record<keyof M & Column, Float64Array> & { color: string; source: M } & Found
  : never;

interface Found {
  /** The extent of a heat map's colours, and the edges of its cells. */
  ramp: Extent;
  edges: Record<"x" | "y", Float64Array>;
  /** Where each bar ends in its stack, and the share of the axis between the chart's closest bars. */
  tips: Float64Array;
  slot: number;
}

export const ofKind = <Kind extends Mark["kind"]>(layers: readonly Layer[], kind: Kind): Layer<Kind>[] =>
  layers.filter((layer) => layer.kind === kind) as Layer<Kind>[];

/** The bars that stand on one another. */
export const stacksOf = (layers: readonly Layer[]): Layer<"bars">[][] => [
  ...group(ofKind(layers, "bars"), (layer): unknown => layer.stack ?? layer).values(),
];

// A household thinks in kW, kWh and cents. Pages are written in MW and MWh, and restated here. Results and tables for
// programs stay as they are.
import { type Axis, type Block, type Chart, type Figure, formatNumber, type Mark } from "@penstock/report";
import type { Presentation } from "./presentation.js";

/** What a hundredth of a currency is called, where that is not a cent; null where none is in use. */
const HUNDREDTHS: Record<string, string | null> = {
  GBP: "p",
  DKK: "øre",
  NOK: "øre",
  SEK: "öre",
  CHF: "Rp.",
  PLN: "gr",
  JPY: null,
  HUF: null,
  CZK: null,
  KRW: null,
  INR: null,
};

interface Change {
  unit: string;
  factor: number;
}

/** For "MW", "MWh", "EUR/MWh" and "EUR/MW", also with more after them. */
function changeOf(unit: string | null | undefined): Change | undefined {
  const [, money, hour, rest] = /^(?:(\S+)\/)?MW(h?)\b(.*)$/.exec(unit ?? "") ?? [];
  if (hour === undefined) return undefined;
  if (!money) return { unit: `kW${hour}${rest}`, factor: 1000 };
  const hundredth = hour && HUNDREDTHS[money] !== null && (HUNDREDTHS[money] ?? "cents");
  return hundredth
    ? { unit: `${hundredth}/kWh${rest}`, factor: 0.1 }
    : { unit: `${money}/kW${hour}${rest}`, factor: 0.001 };
}

/**
 * Restates every figure, axis and column by its unit, and every amount in prose. Prose must give its MW and MWh by
 * `formatNumber` with no `digits`, which keeps a small amount's figures.
 */
export function inSmallUnits(presentation: Presentation, currency: string | null | undefined): Presentation {
  const prose = <Text extends string | undefined>(text: Text): Text => smallProse(text, currency) as Text;
  const block = (old: Block): Block => {
    if (old.kind === "text") return { ...old, text: prose(old.text) };
    if (old.kind === "figures") return { ...old, figures: old.figures.map((one) => smallFigure(one, currency)) };
    if (old.kind === "chart") return { ...smallChart(old), caption: prose(old.caption) };
    if (old.kind !== "table") return old;
    const changes = old.columns.map(({ unit }) => changeOf(unit));
    return {
      ...old,
      caption: prose(old.caption),
      columns: old.columns.map((column, i) => ({ ...column, unit: changes[i]?.unit ?? column.unit })),
      rows: old.rows.map((row) => row.map((cell, i) => scaled(cell, changes[i]))),
    };
  };
  return {
    ...presentation,
    title: prose(presentation.title),
    lead: prose(presentation.lead),
    lines: presentation.lines?.map(prose),
    figures: presentation.figures.map((figure) => smallFigure(figure, currency)),
    sections: () => presentation.sections().map((section) => ({ ...section, blocks: section.blocks.map(block) })),
  };
}

export function smallFigure<One extends Figure>(figure: One, currency: string | null | undefined): One {
  const change = typeof figure.value === "string" ? undefined : changeOf(figure.unit);
  const note = smallProse(figure.note, currency);
  return { ...figure, value: scaled(figure.value, change), unit: change?.unit ?? figure.unit, note };
}

function smallProse(text: string | undefined, currency: string | null | undefined): string | undefined {
  const amounts = /(-?\d[\d,]*(?:\.\d+)?(?:e-?\d+)?) (?:(?:[A-Z]{3} )?(per) )?(MWh?)\b/g;
  return text?.replace(amounts, (_, number: string, per, mega) => {
    const { unit, factor } = changeOf(per ? `${currency ?? "money"}/${mega}` : mega) as Change;
    const value = Number((factor * Number(number.replaceAll(",", ""))).toPrecision(12));
    return `${formatNumber(value)} ${unit.replace("money/", "per ").replace("/", " per ")}`;
  });
}

function scaled<Value>(value: Value, change: Change | undefined): Value {
  return change && typeof value === "number" ? ((value * change.factor) as Value) : value;
}

/** The columns of a mark that lie along each axis. */
const ALONG = { x: ["x", "x1", "x2"], y: ["y", "y1", "y2", "low", "high"] } as const;

function smallChart(chart: Chart): Chart {
  const [x, y] = [changeOf(chart.x.unit), changeOf(chart.y.unit)];
  const axis = (old: Axis, change?: Change): Axis => ({
    ...restated(old, ["domain"], change),
    unit: change?.unit ?? old.unit,
  });
  const mark = (old: Mark): Mark => {
    const placed = restated(restated(old, ALONG.x, x), ALONG.y, y);
    const colour = placed.kind === "heatmap" ? changeOf(placed.unit) : undefined;
    return colour ? ({ ...restated(placed, ["value", "domain"], colour), unit: colour.unit } as Mark) : placed;
  };
  return { ...chart, x: axis(chart.x, x), y: axis(chart.y, y), marks: chart.marks.map(mark) };
}

/** A copy in which the numbers and columns under `keys` are scaled. */
function restated<Group extends object>(group: Group, keys: readonly string[], change: Change | undefined): Group {
  if (!change) return group;
  const scale = (value: unknown): unknown => {
    if (value instanceof Float64Array) return value.map((one) => one * change.factor);
    return typeof value === "object" && value ? Array.from(value as unknown[], scale) : scaled(value, change);
  };
  const entries = Object.entries(group).map(([key, value]) => [key, keys.includes(key) ? scale(value) : value]);
  return Object.fromEntries(entries);
}

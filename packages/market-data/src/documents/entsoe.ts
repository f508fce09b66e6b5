// ENTSO-E's documents give each period's start and resolution, and number the points in it.
import { InputError } from "@penstock/numerics";
import { counted, quote } from "../text/wording.js";
import { HOUR_MS, MINUTE_MS } from "../time/calendar.js";
import type { List } from "./find-lists.js";
import { type Branch, branchesAt, isBranch, textOf } from "./tree.js";

/** A few bytes can claim a long period, so the points that they stand for have a limit: 28 years of quarter-hours. */
const MAX_POINTS = 1_000_000;

const SEQUENCE = "classificationSequence_AttributeInstanceComponent.position";

/** The fields that tell one series from another, by the name that each gets as a column. */
const LABELS = Object.entries({
  area: ["in_Domain.mRID", "inBiddingZone_Domain.mRID", "outBiddingZone_Domain.mRID"],
  sequence: [SEQUENCE],
  contract: ["contract_MarketAgreement.type"],
  business: ["businessType"],
  direction: ["flowDirection.direction"],
});

/** The points of an ENTSO-E document as records with times; undefined for any other document. */
export function listEntsoe(file: string, tree: unknown): List[] | undefined {
  const [root, document] = (isBranch(tree) && Object.entries(tree)[0]) || [""];
  if (!root.endsWith("_MarketDocument") || !isBranch(document)) return undefined;
  const records: Branch[] = [];
  // The first sequence is the coupled auction, so it leads the choices.
  const sequence = (series: Branch): number => Number(textOf(series, SEQUENCE));
  for (const series of branchesAt(document, "TimeSeries").sort((a, b) => sequence(a) - sequence(b))) {
    const labels = {
      ...Object.fromEntries(
        LABELS.map(([label, names]) => [label, names.map((name) => textOf(series, name)).find(Boolean)]),
      ),
      type: textOf(branchesAt(series, "MktPSRType")[0], "psrType"),
    };
    for (const period of branchesAt(series, "Period")) {
      // Only on a curve of fixed blocks, A01, is an omitted point a missing one.
      const points = readPoints(file, period, textOf(series, "curveType") !== "A01", MAX_POINTS - records.length);
      for (const { start, end, point } of points) {
        const resolution = textOf(period, "resolution");
        const category = textOf(point, "imbalance_Price.category");
        const told = Object.entries({ resolution, ...labels, category }).filter(([, text]) => text);
        records.push({ start, end, ...Object.fromEntries(told), ...valuesOf(document, series, point) });
      }
    }
  }
  if (records.length > 0) return [{ path: ["TimeSeries"], records, around: new Map() }];
  const reason = textOf(branchesAt(document, "Reason")[0], "text");
  throw new InputError(
    `${file} has no points${reason && `; ENTSO-E says ${quote(reason)}`}. Ask for other dates or another area.`,
  );
}

function readPoints(
  file: string,
  period: Branch,
  repeats: boolean,
  most: number,
): { start: string; end: string; point?: Branch }[] {
  const [interval] = branchesAt(period, "timeInterval");
  const [fromMs, toMs] = ["start", "end"]
    .map((name) => textOf(interval, name))
    .map((text) => (/^\d{4}-.*Z$/.test(text) ? Date.parse(text) : NaN));
  const [, size, letter] = /^PT(\d+)([MH])$/.exec(textOf(period, "resolution")) ?? [];
  const stepMs = Number(size) * (letter === "H" ? HOUR_MS : MINUTE_MS);
  const count = (toMs - fromMs) / stepMs;
  const written = branchesAt(period, "Point");
  const points = new Map(written.map((point) => [Number(textOf(point, "position")), point]));
  const isWithin = (position: number): boolean => Number.isInteger(position) && position >= 1 && position <= count;
  const place = `${file}: the period from ${quote(textOf(interval, "start"))}`;
  if (!isWithin(count) || points.size < written.length || ![...points.keys()].every(isWithin)) {
    throw new InputError(
      `${place} must have a resolution in minutes or hours, and points that fit it. Download it again.`,
    );
  }
  if (count > most)
    throw new InputError(`${place} goes past the limit of ${counted(MAX_POINTS, "point")}. Ask for fewer dates.`);
  const at = (steps: number): string => new Date(fromMs + steps * stepMs).toISOString();
  let point: Branch | undefined;
  return Array.from({ length: count }, (_, k) => {
    point = points.get(k + 1) ?? (repeats ? point : undefined);
    return { start: at(k), end: at(k + 1), point };
  });
}

function valuesOf(document: Branch, series: Branch, point: Branch | undefined): Branch {
  const unit = (name: string): string => textOf(series, `${name}_Measure_Unit.name`).replace("MAW", "MW");
  const price = Object.keys(point ?? {}).find((name) => /price\.amount$/i.test(name));
  const quantity = textOf(document, "type") === "A65" ? "load" : "quantity";
  return {
    ...(price && {
      [`price (${textOf(series, "currency_Unit.name")}/${unit("price") || "MWH"})`]: textOf(point, price),
    }),
    ...(point && "quantity" in point && { [`${quantity} (${unit("quantity")})`]: textOf(point, "quantity") }),
  };
}

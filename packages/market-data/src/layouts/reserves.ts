// Prices for holding power in reserve. They are per MW, and are passed on as they are written.
import { clean, rewrite, type Sheet } from "../sheets/sheet.js";
import { ERCOT } from "./elsewhere.js";
import { ENERGINET } from "./europe.js";
import type { Layout, Signs } from "./layout.js";

const neso = {
  name: "NESO",
  zone: "Europe/London",
  dateOrder: "dmy",
  units: { price: "GBP/MW/h", power: "MW" },
  columns: { price: /^clearing price$/ },
  hasNoOthers: true,
} as const;

const isOverview = ({ has }: Signs): boolean => has(/^(date from|delivery date)$/, /^product(name)?$/, /^direction$/);
const regelleistung = {
  name: "regelleistung.net",
  zone: "Europe/Berlin",
  dateOrder: "dmy",
  periodMinutes: [15],
  // A second tender only makes up what a country still lacked after the first.
  rows: { column: /^tender number$/, values: /^(?![2-9])/ },
  hasNoOthers: true,
} as const;

export const RESERVE_LAYOUTS: readonly Layout[] = [
  {
    // Older overviews give the prices of capacity and of energy side by side.
    ...regelleistung,
    matches: (signs) => isOverview(signs) && signs.has(/capacity price/),
    columns: { price: /^(germany|de) (settlement|average )capacity price/ },
  },
  { ...regelleistung, matches: isOverview, columns: { price: /^germany average energy price/ } },
  { ...neso, matches: ({ has }) => has(/^auction product$/, /^delivery start$/, /^clearing price$/), timesIn: "UTC" },
  { ...neso, matches: ({ has }) => has(/^efa date$/, /^delivery start$/, /^clearing price$/) },
  {
    ...ERCOT,
    matches: ({ has }) => has(/^delivery ?date$/, /^hour ?ending$/, /^(regup|regdn|rrs|nspin|ecrs|mcpc)$/),
    units: { price: "USD/MW/h" },
    columns: { price: /^mcpc$/ },
  },
  {
    ...ENERGINET,
    matches: ({ has }) => has(/^(hour|time) ?(utc|dk)$/, /^(fcr|ffr).*(eur|dkk)$/),
    units: { price: "EUR/MW/h", power: "MW" },
  },
];

/** EFA blocks begin and end at odd hours in London, so an even hour in NESO's older results is summer time in UTC. */
export function alignEfaBlocks(sheet: Sheet): Sheet | undefined {
  const [header = []] = sheet.head;
  if (!header.includes("EFA Date") || !header.includes("EFA")) return undefined;
  const align = (cell: string, index: number): string =>
    /^Delivery (Start|End)$/.test(header[index])
      ? cell.replace(/(?<=[T ]\d?)[02468](?=:00(:00)?$)/, (digit) => String(Number(digit) + 1))
      : cell;
  return rewrite(sheet, (visit) => (row, rowNumber) => visit(row.map(align), rowNumber));
}

/** A direction, and a block by its hours or a quarter-hour by its number. */
const PRODUCT = /^(NEGPOS|POS|NEG)_(?:(\d\d)_(\d\d)|(\d{3}))$/;

/** regelleistung.net gives the time of day only in a product's name, such as NEGPOS_00_04. This adds columns for its parts. */
export function timeReserveBlocks(sheet: Sheet): Sheet | undefined {
  const isProduct = (name: string): boolean => /^product(name)?$/i.test(name);
  const at = sheet.head.findIndex((row) => row.some(isProduct));
  const column = sheet.head[at]?.findIndex(isProduct) ?? -1;
  const first = sheet.head.map((row) => PRODUCT.exec(row[column] ?? "")).find(Boolean);
  if (!first) return undefined;
  const timeName = first[4] ? "Quarter hour" : "Time";
  return rewrite(sheet, (visit) => (row, rowNumber) => {
    const [, direction = "", from, to, quarter = ""] = PRODUCT.exec(clean(row[column])) ?? [];
    const added =
      rowNumber === at + 1 ? ["Direction", timeName] : [direction, from ? `${from}:00 - ${to}:00` : quarter];
    visit([...row.slice(0, column + 1), ...added, ...row.slice(column + 1)], rowNumber);
  });
}

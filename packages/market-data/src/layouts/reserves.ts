// Prices for holding power in reserve. They are per MW, and are passed on as they are written.
import { clean, rewrite, type Sheet } from "../sheets/sheet.js";
import type { Layout } from "./layout.js";

const neso = {
  name: "NESO",
  zone: "Europe/London",
  dateOrder: "dmy",
  units: { price: "GBP/MW/h", power: "MW" },
  columns: { price: /^clearing price$/ },
  hasNoOthers: true,
} as const;

export const RESERVE_LAYOUTS: readonly Layout[] = [
  {
    // A second tender only makes up what a country still lacked after the first.
    name: "regelleistung.net",
    matches: ({ has }) => has(/^date from$/, /^product(name)?$/, /^direction$/),
    zone: "Europe/Berlin",
    dateOrder: "dmy",
    periodMinutes: [15],
    columns: { price: /^(germany|de) (settlementcapacity|average (capacity|energy)) price/ },
    rows: { column: /^tender number$/, values: /^1$/ },
    hasNoOthers: true,
  },
  { ...neso, matches: ({ has }) => has(/^auction product$/, /^delivery start$/, /^clearing price$/), timesIn: "UTC" },
  { ...neso, matches: ({ has }) => has(/^efa date$/, /^delivery start$/, /^clearing price$/) },
];

/** A direction, and a block by its hours or a quarter-hour by its number. */
const PRODUCT = /^(NEGPOS|POS|NEG)_(?:(\d\d)_(\d\d)|(\d{3}))$/;

/** regelleistung.net gives the time of day only in a product's name, such as NEGPOS_00_04. This adds columns for its parts. */
export function timeReserveBlocks(sheet: Sheet): Sheet | undefined {
  const [header = [], first = []] = sheet.head;
  const column = header.findIndex((name, index) => /^product(name)?$/i.test(name) && PRODUCT.test(first[index]));
  if (column < 0) return undefined;
  const timeName = PRODUCT.exec(first[column])?.[4] ? "Quarter hour" : "Time";
  return rewrite(sheet, (visit) => (row, rowNumber) => {
    const [, direction = "", from, to, quarter = ""] = PRODUCT.exec(clean(row[column])) ?? [];
    const added = rowNumber === 1 ? ["Direction", timeName] : [direction, from ? `${from}:00 - ${to}:00` : quarter];
    visit([...row.slice(0, column + 1), ...added, ...row.slice(column + 1)], rowNumber);
  });
}

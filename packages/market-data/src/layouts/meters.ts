// What network operators, suppliers and home servers export of a meter.
import { clean, rewrite, type Sheet } from "../sheets/sheet.js";
import type { Layout, Signs } from "./layout.js";

/** Only the load curve has times within the day. Where it has one column of them, they end their steps. */
const isLoadCurve = ({ has, title, firstCells }: Signs): boolean =>
  has(/^debut$/, /^fin$/, /^(valeur en )?kw$/) ||
  (has(/^horodate$/, /^valeur$/) &&
    (has(/prm$/) || /\bprm\b/.test(title) || /T\d\d:[1-5]/.test(firstCells.join())) &&
    !/quotidien/.test(title));
const CURVE = /^(valeur|valeur en kw|kw)$/;
const enedis = {
  name: "Enedis",
  zone: "Europe/Paris",
  dateOrder: "dmy",
  timeMarks: "end",
  // Reactive power, voltage and production may share the table.
  rows: { column: /^grandeur (physique|metier)$/, values: /^(?!([PE]R[IC]|E|PROD)$)/, role: "demand" },
  hasNoOthers: true,
} as const;

export const METER_LAYOUTS: readonly Layout[] = [
  {
    // Channels E draw from the grid. The market's time is that of Brisbane, in every state.
    name: "NEM12",
    matches: ({ title }) => title === "nem12",
    zone: "Australia/Brisbane",
    columns: { demand: /^e\w\b/ },
    hasNoOthers: true,
  },
  {
    ...enedis,
    matches: (signs) => isLoadCurve(signs) && /production|injectee/.test(signs.title),
    columns: { solar: CURVE },
  },
  { ...enedis, matches: isLoadCurve, columns: { demand: CURVE } },
  {
    ...enedis,
    matches: ({ has }) => has(/^value$/, /^date$/, /^interval length$/, /^measure type$/),
    units: { power: "W" },
    columns: { demand: /^value$/ },
  },
  {
    name: "Green Button",
    matches: ({ has }) => has(/^energy (consumption|delivered|received) time period/, /^(usage|delivered)\b/),
    dateOrder: "mdy",
    units: { power: "kWh" },
    columns: { demand: /^(usage|delivered)\b/ },
    rows: { column: /^flow$/, values: /^delivered$/, role: "demand" },
    hasNoOthers: true,
  },
  {
    name: "Green Button",
    matches: ({ has }) => has(/^type$/, /^date$/, /^start time$/, /^end time$/, /^(usage|import)\b/),
    dateOrder: "mdy",
    columns: { demand: /^(usage|import)\b/ },
    rows: { column: /^type$/, values: /^(?!.*\b(gas|water)\b)/i },
    hasNoOthers: true,
  },
  {
    name: "Green Button",
    matches: ({ has }) => has(/^start time$/, /^flow$/, /^meter$/, /^usage wh?$/),
    columns: { demand: /^usage\b/ },
    rows: { column: /^flow$/, values: /^(delivered|net)$/, role: "demand" },
    hasNoOthers: true,
  },
  {
    name: "Fluvius",
    matches: ({ has }) => has(/^(van datum|from date)$/, /^register$/, /^volume$/),
    zone: "Europe/Brussels",
    dateOrder: "dmy",
    columns: { demand: /^volume$/ },
    rows: { column: /^register$/, values: /^(?!inject|piek|peak|.*(capacit|induct|reacti))/i, role: "demand" },
    hasNoOthers: true,
  },
  {
    // The file names no unit, and the sensor may measure anything.
    name: "Home Assistant",
    matches: ({ has }) => has(/^entity id$/, /^state$/, /^last changed$/),
    stamps: "changes",
    columns: { demand: /^state$/ },
    hasNoOthers: true,
  },
];

const FLOW_HEADING = /^Energy\s+(Delivered|Received) time period$/i;

/** One form of Green Button's CSV has a table for each day and direction. This joins them, with a column for the flow. */
export function joinFlowTables(sheet: Sheet): Sheet | undefined {
  const first = sheet.head.findIndex(([cell]) => FLOW_HEADING.test(cell)) + 1;
  if (first === 0) return undefined;
  return rewrite(sheet, (visit) => {
    let flow = "";
    return ([period = "", usage = ""], rowNumber) => {
      const heading = FLOW_HEADING.exec(clean(period));
      flow = heading?.[1].toLowerCase() ?? flow;
      if (rowNumber === first) visit([period, usage.replace(/ (Delivered|Received)/i, " "), "flow"], rowNumber);
      else visit(flow && usage && !heading ? [period, usage, flow] : [], rowNumber);
    };
  });
}

/** Fluvius leaves the volume empty in a quarter-hour whose status says that nothing was used. */
export function fillFluviusZeros(sheet: Sheet): Sheet | undefined {
  const [volume, status] = [/^volume$/i, /^validati(estatus|on status)$/i].map(
    (name) => sheet.head[0]?.findIndex((cell) => name.test(cell)) ?? -1,
  );
  if (volume < 0 || status < 0) return undefined;
  return rewrite(sheet, (visit) => (row, rowNumber) => {
    const isZero = clean(row[volume]) === "" && /^(geen verbruik|no consumption)$/i.test(clean(row[status]));
    visit(isZero ? row.map((cell, index) => (index === volume ? "0" : cell)) : row, rowNumber);
  });
}

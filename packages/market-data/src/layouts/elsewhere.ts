import type { Layout, Signs } from "./layout.js";

const american = { currency: "USD", dateOrder: "mdy" } as const;
export const ERCOT = { name: "ERCOT", ...american, zone: "America/Chicago" } as const;
const caiso = { ...american, zone: "America/Los_Angeles" } as const;
const isNyiso = ({ has }: Signs): boolean => has(/time ?stamp$/, /\bptid$/);

export const OTHER_LAYOUTS: readonly Layout[] = [
  {
    name: "AEMO",
    matches: ({ has }) =>
      has(/^settlement ?date$/, /^(rrp|total ?demand|scheduled demand)\b/) && !has(/^settlement ?period$/),
    zone: "Australia/Brisbane",
    currency: "AUD",
    timeMarks: "end",
    columns: { price: /^rrp$/, demand: /^total ?demand$/ },
  },
  {
    ...ERCOT,
    matches: ({ has }) =>
      has(
        /^(delivery ?date|oper ?day|sced ?time ?stamp)$/,
        /^settlement ?point|^(hb|lz) |^dst ?flag$|^repeated ?hour ?flag$/,
      ) || has(/^hour ?end(ing)?$/, /^ercot$/),
    periodMinutes: [15],
    columns: { price: /^mcpc$/, demand: /^(ercot|total|system ?total)$/ },
  },
  {
    // The price is in a column named MW, VALUE or PRC.
    name: "CAISO",
    matches: ({ has }) => has(/^interval ?start ?time ?gmt$/, /^lmp ?type$/),
    ...caiso,
    columns: { price: /^(mw|value|prc)$/ },
  },
  {
    name: "CAISO",
    matches: ({ has }) => has(/^interval ?start ?time ?gmt$/, /^load ?type$/),
    ...caiso,
    columns: { demand: /^mw$/ },
  },
  { name: "CAISO", matches: ({ has }) => has(/^interval ?start ?time ?gmt$/), ...caiso },
  {
    // Real-time prices are stamped with the end of their interval; only they have times within the hour.
    name: "NYISO",
    matches: (signs) =>
      isNyiso(signs) &&
      (signs.has(/^rt[dc] end/) ||
        (signs.has(/lbmp/) && signs.firstCells.some((cell) => /[ T]\d\d?:(?!00)/.test(cell)))),
    ...american,
    zone: "America/New_York",
    timeMarks: "end",
  },
  {
    name: "NYISO",
    matches: (signs) =>
      isNyiso(signs) || signs.has(/^eastern date hour$/, /\bptid$/) || signs.has(/^time ?stamp$/, /^nyiso$/),
    ...american,
    zone: "America/New_York",
    columns: { demand: /^nyiso$/ },
  },
  {
    name: "PJM",
    matches: ({ has }) => has(/^datetime (beginning|ending) ept$/),
    ...american,
    zone: "America/New_York",
    columns: { price: /^total lmp/, demand: /^mw$/ },
  },
  {
    name: "ISO New England",
    matches: ({ has, firstCells }) =>
      (firstCells[0] === "D" && has(/^h$/, /^date\b/, /^hour ending\b/)) || has(/^hr end$/, /^da lmp$/, /^da ec$/),
    ...american,
    zone: "America/New_York",
  },
  {
    name: "AESO",
    matches: ({ has }) => has(/^date he$/, /^30 ?ravg|^ail demand|pool price/),
    zone: "America/Edmonton",
    currency: "CAD",
    dateOrder: "mdy",
    columns: { price: /^(price|actual posted pool price)$/ },
  },
  {
    // Names are matched without their voicing marks.
    name: "JEPX",
    matches: ({ has }) => has(/^(受渡日|年月日)$/, /^時刻コート$/),
    zone: "Asia/Tokyo",
    currency: "JPY",
    period: /^時刻コート$/,
    periodMinutes: [30],
    columns: { price: /^システムフライス/ },
  },
  {
    name: "IESO",
    matches: ({ has }) => has(/^hour$/, /^(hoep|ontario demand)$/),
    zone: "UTC-5",
    currency: "CAD",
    timeMarks: "end",
    columns: { price: /^hoep$/, demand: /^ontario demand$/ },
  },
];

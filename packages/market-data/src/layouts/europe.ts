import type { Layout } from "./layout.js";

const britain = {
  zone: "Europe/London",
  currency: "GBP",
  dateOrder: "dmy",
  periodMinutes: [30],
} as const;
export const ENERGINET = { name: "Energinet", zone: "Europe/Copenhagen", dateOrder: "dmy" } as const;
const iberia = { zone: "Europe/Madrid", currency: "EUR", dateOrder: "dmy", periodMinutes: [60, 15] } as const;
const smard = {
  zone: "Europe/Berlin",
  columns: { demand: /^(gesamt|netzlast|total|total grid load|grid load)( netzlast)? mwh?\b/ },
} as const;

const SMARD_SUFFIX = /(originalauflosung|berechnete auflosung|original resolution|calculated resolution)/;
const SMARD_SERIES =
  /(deutschland|osterreich|danemark|frankreich|niederlande|belgien|schweiz|polen|tschechien|netzlast|gesamt|residuallast|photovoltaik|wind o\w+shore).*\bmwh\b/;

export const EUROPEAN_LAYOUTS: readonly Layout[] = [
  {
    name: "NESO",
    matches: ({ has }) =>
      has(/^settlement ?date$/, /^settlement ?period$/, /^(nd|tsd|england wales demand)$|^embedded/),
    ...britain,
    columns: { demand: /^nd$/ },
  },
  {
    name: "Elexon",
    matches: ({ has }) => has(/^settlement ?(date|day)$/, /^settlement ?period$|^sp$/),
    ...britain,
    columns: { price: /^system ?sell ?price|^ssp\b/, demand: /^initial ?demand ?outturn$|^indo$/ },
  },
  {
    name: "Elexon",
    matches: ({ title }) => /^hdr market index data/.test(title),
    ...britain,
    header: ["Record", "DataProvider", "SettlementDate", "SettlementPeriod", "Price", "Volume"],
  },
  {
    ...ENERGINET,
    matches: ({ has }) =>
      has(/^(hour|time|minutes ?\d+) ?dk$/) || has(/^(hour|time|minutes ?\d+) ?utc$/, /^price ?area$/),
    columns: { price: /^(spot|day ?ahead|imbalance) ?price ?eur$/, demand: /^gross ?consumption/ },
  },
  {
    name: "SMARD",
    matches: ({ has, title, firstCells }) =>
      /^\d\d?\.\d\d?\.|^\d{4}-/.test(firstCells[0]) &&
      has(/^datum( von)?$/) &&
      (has(SMARD_SUFFIX) || /smard/.test(title) || has(/^(datum bis|anfang|uhrzeit)$/, SMARD_SERIES)),
    ...smard,
    dateOrder: "dmy",
    thousands: "point",
  },
  {
    name: "SMARD",
    matches: ({ has, title, firstCells }) =>
      has(SMARD_SUFFIX) ||
      /smard/.test(title) ||
      (/^[a-z]{3} \d\d?, \d{4}/i.test(firstCells[0]) &&
        has(/^(start date|date)$/, /^(end date|end|time of day)$/, /\bmwh?\b/)),
    ...smard,
    thousands: "comma",
  },
  {
    // Its headers name their clock: CET/CEST, UTC or another, as the user chose.
    name: "ENTSO-E",
    matches: ({ has }) => has(/^mtu\b/) || has(/^time\b/, /\b(bzn|cta|cty)\b|^(actual|day ahead) total load/),
    dateOrder: "dmy",
    columns: { price: /^day ahead price/, demand: /^actual total load/ },
  },
  {
    name: "ENTSO-E",
    matches: ({ has }) => has(/^date ?time\b/, /^resolution ?code$/, /^area ?code$|map ?code$/),
    zone: "UTC",
    columns: { demand: /^total ?load/ },
  },
  {
    name: "Energy-Charts",
    matches: ({ has, title }) =>
      has(/^(date|datum|data|fecha) (gmt|utc|me[sz]*|ces?t)\b/) &&
      (has(/day ahead au[ck]tion|(leistung|power) [mg]w\b|(preis|price) eur mwh eur/) || /energy charts/.test(title)),
    zone: "Europe/Berlin",
    columns: { price: /^day ahead au[ck]tion/, demand: /^(load|last)( |$)(?!.*(forecast|prognose))/ },
  },
  {
    name: "Nord Pool",
    matches: ({ has, title }) => /^elspot prices\b/.test(title) || has(/^hours$/, /^(sys|se\d|dk\d|no\d|fi|oslo)$/),
    zone: "Europe/Oslo",
    dateOrder: "dmy",
    thousands: "point",
  },
  {
    name: "Nord Pool",
    matches: ({ has }) => has(/^delivery (start|period) (ces?t|eet)\b/),
    zone: "Europe/Oslo",
    dateOrder: "dmy",
  },
  {
    name: "OMIE",
    matches: ({ title }) => /^marginalp[di]bc/.test(title),
    ...iberia,
    header: ["Year", "Month", "Day", "Period", "PT", "ES"],
    columns: { price: /^(pt|es)$/ },
  },
  {
    name: "OMIE",
    matches: ({ title }) => /^om(ie|el) mercado/.test(title),
    ...iberia,
    thousands: "point",
  },
  {
    // Hours 3A and 3B are those of Central European clocks.
    name: "EPEX SPOT",
    matches: ({ has, title }) =>
      has(/^delivery day$/) && /prices epex spot/.test(title) && !/britain|\bgb\b/.test(title),
    zone: "Europe/Berlin",
    dateOrder: "dmy",
    columns: { price: /^hourly value$/ },
  },
  {
    name: "GME",
    matches: ({ has }) => has(/^data\b/, /^ora\b/, /^pun\b/),
    zone: "Europe/Rome",
    currency: "EUR",
    dateOrder: "dmy",
  },
  {
    name: "Terna",
    matches: ({ has }) => has(/^date$/, /^total load mw$/, /^forecast total load mw$/, /^bidding zone$/),
    zone: "Europe/Rome",
    dateOrder: "dmy",
  },
  {
    name: "Open Power System Data",
    matches: ({ has }) =>
      has(/^utc timestamp$/) && (has(/^cet cest timestamp$/) || has(/(load actual|price day ahead|generation actual)/)),
    zone: "Europe/Berlin",
  },
];

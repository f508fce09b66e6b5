import type { Layout } from "../layouts/layout.js";
import type { Role } from "../market.js";
import { words } from "../text/names.js";
import { findUnit, isPriceUnit, type Unit } from "../text/units.js";
import type { Column } from "./table.js";

const ROLE_WORDS: Record<Role, RegExp> = {
  price:
    /price|preis|\bprix\b|precio|prezzo|\bprecos?\b|prijs|pris(er)?\b|\bcena\b|hinta|\b(rrp|lb?mp|spp|smp|mcp|pun|usep|spot)\b/,
  demand:
    /demand|\bload\b|(\b|netz|residual)last\b|verbrauch|consum|consommation|forbruk|forbrug|verbruik|kulutus|\busage\b/,
  wind: /\b[wv]ind(?!ow)|(on|off)shore ?wind|\beoli|\btuuli/,
  solar: /solar|\bpv\b|[pf]h?otovolta|solaire|\bsol(kraft|celler)?\b/,
};

/** Parts of a price, and things measured about a series, are not the series. */
const NOT_A_SERIES =
  /\b(capacity|installed|congestion|loss(es)?|component|volume|id|code|flag|status|profile(?! read|.* [km]?wh?$)|speed|direction|share|percent|factor|irradiance|radiation|temp|temperature|adjustment|flow|index number|type|version|geoid|daily summary)\b|geschwindigkeit|^(price |load |bidding )?(area|zone)$/;
const OTHER_UNIT = /(?<![\d ] |\d)%|\b(m\/s|km\/h|mph|knots|perc|pct)\b|_(perc|pct)\b|Wh?\/m[2²]|°/i;
/** The names of numbers that tell rows apart. */
export const KEY_NAME =
  /\b(id|no|nr|number|code|node|pnode|ptid|meter|account|site|customer|channel|zone|area|version|sequence|mpan|nmi)\b/;
const SUM_OF_MONEY = /\b(revenue|costs?|kosten|profit|income|amount|erlos|umsatz|betrag)\b/;
const NOT_ELECTRICITY = /\b(gas|coal|oil|co2|carbon|eua|fuel|heat)\b/;
/** Pumping, what an auction traded, and the part of a site's own generation that it used. */
const NOT_DEMAND =
  /pump|success|accepted|cleared|matched|traded|\bbids?\b|auction|tender|(?<!incl\w* )(self ?consum|eigenverbrauch|direkt ?verbrauch|autocons)/;
const SECOND_CHOICE =
  /forecast|prognos|previs|predispatch|residual|\bnet load\b|intraday|\binkl\b|\bincl\b|consumption.*aggregat/;
const SITE_WORDS: Partial<Record<Role, RegExp>> = {
  solar: /generat|produ[ck][tcz]i|\bproduced\b|\byield\b|erzeugung|ertrag|opwek/,
  demand: /\bimport|offtake|afname|bezug|^(home|house|ae) k?wh?$/,
};
const NET_OF_RENEWABLES = /residual|\bnet (load|demand)\b|\bexcess\b|^(nd|tsd|england wales demand)$/;

/** How strongly a column's header says that it holds a role: 0 for not at all. */
export function roleScore(role: Role, column: Column, layout: Layout, titles: readonly string[]): number {
  if (layout.columns?.[role]?.test(column.words)) return 6;
  if (layout.hasNoOthers || isNoSeries(column)) return 0;
  const unit = findUnit(`${column.name} ${column.note} ${(column.samples[0] ?? "").replace(/[\d.,]/g, " ")}`);
  const all = `${column.words} ${words(column.note)}`;
  // "Spot (kWh)" is an energy. A price per kWh says so, or has a stroke or a "per".
  const isEnergy = /^[kW]/.test(unit.measure ?? "") && !isPriceUnit(unit) && !namesPrice(column);
  if (role === "price" && isEnergy) return 0;
  const isPrice = isPriceUnit(unit) || ROLE_WORDS.price.test(all) || /\/ ?[km]wh/i.test(column.name);
  if (role === "price" ? NOT_ELECTRICITY.test(column.words) : isPrice) return 0;
  if (role === "demand" && (ROLE_WORDS.wind.test(all) || ROLE_WORDS.solar.test(all) || NOT_DEMAND.test(all))) return 0;
  if (column.words === role) return 5;
  if (ROLE_WORDS[role].test(all) || (role === "price" && isPrice && unit.measure?.endsWith("h")))
    return SECOND_CHOICE.test(all) ? 3 : 4;
  if (role === "price" && isPrice) return SUM_OF_MONEY.test(all) ? 0 : 2;
  // Nord Pool's columns are areas, and only its title says what they hold.
  const isArea = !namesRole(all) && !unit.measure && layout.name !== "general";
  return Number(isArea && ROLE_WORDS[role].test(words(titles[0] ?? "")));
}

/** Whether some lower-case words name a price, a demand, wind or solar. */
export function namesRole(text: string): boolean {
  return Object.values(ROLE_WORDS).some((pattern) => pattern.test(text));
}

/** Whether a column is a key or a measure of something else, by its name or its unit. */
export function isNoSeries({ words, name, note }: Column): boolean {
  return NOT_A_SERIES.test(words) || OTHER_UNIT.test(`${name} ${note}`);
}

/** Whether a column repeats the number of a meter or an account in each row. */
export function isKey({ words, samples }: Column): boolean {
  const digits = KEY_NAME.test(words) ? /^\d+$/ : /^\d{10,}$/;
  return digits.test(samples[0]) && samples.every((cell) => cell === samples[0]);
}

/** Whether nothing in a column's name or unit speaks against a role, as with "value" or "DK1". */
export function couldHold(role: Role, column: Column, unit: Unit, isAlone: boolean): boolean {
  const isTaken = isAlone && role !== "price" ? ROLE_WORDS.price.test(column.words) : namesRole(column.words);
  if (role === "demand" && !isAlone && NOT_DEMAND.test(column.words)) return false;
  if (isTaken || isNoSeries(column) || NOT_ELECTRICITY.test(column.words)) return false;
  return role === "price" ? isPriceUnit(unit) || !unit.measure : !isPriceUnit(unit);
}

/** Whether a column's name says that it is a price, or so much for each unit of energy. */
export function namesPrice({ name, note, words }: Column): boolean {
  return ROLE_WORDS.price.test(words.replace(/\bspot\b/, "")) || /(\/|per) ?[km]w/i.test(`${name} ${note}`);
}

/** Whether a column would hold a role at a site: what is generated there is solar, and what is drawn there is demand. */
export function suitsSite(role: Role, { words }: Column): boolean {
  return SITE_WORDS[role]?.test(words) === true && !ROLE_WORDS.price.test(words);
}

/** Whether a demand of this name already has wind and solar taken off it. */
export function isNetDemand(name: string): boolean {
  return NET_OF_RENEWABLES.test(words(name));
}

/** Whether two columns are the onshore and offshore parts of the same wind. */
export function areWindParts(columns: readonly Column[]): boolean {
  const [first, second] = columns.map((column) => column.words.replace(/o(n|ff)shore/, "*"));
  return columns.length === 2 && first === second && first.includes("*");
}

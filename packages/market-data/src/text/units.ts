import { words } from "./names.js";

/** What a header, title or cell says about the unit of a column. */
export interface Unit {
  /** An ISO code, or "$", which several currencies share. */
  currency?: string;
  /** A hundredth of the currency, such as "ct" or "p". */
  minor?: string;
  /** Such as "kW" or "MWh". */
  measure?: string;
  /** A price per MW is for each hour, and not for a whole block. */
  isHourly?: boolean;
  /** Whether an energy is a running total, if the user said so. */
  isTotal?: boolean;
}

const CODES = "eur gbp usd aud cad nzd dkk nok sek chf pln czk huf ron bgn uah jpy cny krw inr sgd brl mxn zar";
const CURRENCY = new RegExp(`\\b(${CODES.replaceAll(" ", "|")})(?:os?)?(?=\\b|[km]wh)`);
const SIGNS: readonly [RegExp, string][] = [
  [/€/, "EUR"],
  [/£|\bpounds/i, "GBP"],
  [/\bAU?\$/, "AUD"],
  [/\bUS\$/, "USD"],
  [/\$|dollar/i, "$"],
  [/zł/i, "PLN"],
  [/円|\byen\b/i, "JPY"],
  [/Kč/, "CZK"],
];
/** "CT" and "p" also name places and powers, so the short forms count only before kWh, or alone. */
const MINOR =
  /\b(?:euro?|us)?(cts?|cents?|centimes|pence|ore|rp|rappen|snt|gr|c|p)(?: eur)?(?: per)? kwh\b|\b(cts?) mwh\b|\b(?<!per )(?:euro?)?(cents?|pence)\b|^(cts?|ore)$/;
const MEASURE = new RegExp(`(?:\\b|${CODES.replaceAll(" ", "|")})([kmgt])w(h(?:r|e|el)?)?\\b( (?:per )?h\\b)?`);
const BARE_WATTS = /(?:[[(/]|\bin ) ?W(h)? ?(?:[\])]|$)|_w(h)?$/i;
const PER_MEGA: Record<string, number> = { W: 1e-6, k: 1e-3, M: 1, G: 1e3, T: 1e6 };
const UNIT_WORD = new RegExp(
  `^(?:${CODES.replaceAll(" ", "|")}|euros?|kr|zł|円|yen|pence|rp|[cp]|cts?|cents?|ore|per|h|us|au?|[kmgt]?wh?r?)$`,
);

/** Other ways to write a unit, and the usual one. A price per kW is one per kWh. */
const SPELLINGS: readonly [RegExp, string][] = [
  [/(?:(k)ilo|(m)ega|(g)iga|(t)era)[- ]?watt(?:s(?!tunde))?[-_ ]?(?:(h)ours?)?/gi, " $1$2$3$4w$5 "],
  [/w stunden?/gi, "wh"],
  [/\b([kKMG])[ _-]Wh\b/g, "$1Wh"],
  [/\b([kM])W(?:atts?|(h)r?s)\b/g, "$1W$2"],
  [/(?<!\d ?)(?:[[(]watt[\])]|(?:\b|_)watts\b|\bwattage\b)|(?<=(?:power|leistung|puissance) )W$/gi, " (W)"],
  [/(?<!\d ?)\b(?:Wh|[Ww]att[- ]?[Hh]ours?)\b/g, "(Wh)"],
  [/(\/ ?|\bper )(?:([kmg]w)[ ·*-]h|(kw))\b/gi, "$1$2$3h"],
  [/(load|demand|power|wind|solar)([kmg]wh?)\b/gi, "$1 $2"],
  [/\b[kT] ?([€£$]|EUR|GBP|USD|CHF|DKK|NOK|SEK) ?\/ ?MWh/g, "$1/kWh"],
  [/\bGB[pX]\b/g, "GBP pence"],
  [/([[(])1[,. ]?000 ?MW/g, "$1GW"],
];

/** The unit that a text mentions, as in "Price (ct/kWh)", "load_gw" or "£". */
export function findUnit(written: string): Unit {
  const text = SPELLINGS.reduce((short, [pattern, symbol]) => short.replace(pattern, symbol), written.slice(0, 300));
  const plain = words(text.replace(/(?:per)?([kmgt]wh)/gi, (_, unit: string) => ` ${unit.toLowerCase()}`));
  const currency = CURRENCY.exec(plain)?.[1].toUpperCase() ?? SIGNS.find(([sign]) => sign.test(text))?.[1];

  const minor = findMinor(text, plain);
  const [, prefix, hour, perHour] = MEASURE.exec(plain) ?? [];
  const bare = BARE_WATTS.exec(text);
  const measure = prefix
    ? `${prefix === "k" ? "k" : prefix.toUpperCase()}W${hour && !perHour ? "h" : ""}`
    : bare && `W${(bare[1] ?? bare[2]) ? "h" : ""}`;

  const isHourly = Boolean(currency && perHour && !hour);
  return {
    ...(currency && { currency }),
    ...(minor && { minor }),
    ...(measure && { measure }),
    ...(isHourly && { isHourly }),
  };
}

function findMinor(text: string, plain: string): string | undefined {
  if (/¢|c€|€c\b/.test(text)) return "ct";
  if (/^\W*[[(] ?p ?[\])]\W*$/.test(text)) return "p";
  const minor = MINOR.exec(plain)?.slice(1).find(Boolean);
  // "P (kWh)" and "P_kWh" are energies.
  return minor === "p" && !/p ?(\/|per)/i.test(text) && !/p[ _]?k[Ww]h/.test(text) ? undefined : minor;
}

/** The unit in a column's name. One in brackets comes first: "5 kW array (MWh)" is in MWh. */
export function findNameUnit(name: string): Unit {
  const bracketed = findUnit(/[[(].*/.exec(name)?.[0] ?? "");
  return { ...findUnit(name), ...bracketed };
}

/** The unit that a title declares, as in "Prices in EUR/MWh" or "Unit: kW", but not "Load of a 500 kW plant" or "Size (kW) 4". */
export function findTitleUnit(title: string): Unit {
  const unit = findUnit(title.replace(/\([kmgt]?wh?\):?\s*[\d.,]+$|\d ?[kmgt]wh?|\d ?[€£$]|[€£$] ?\d/gi, ""));
  const isRate = /(\/|per) ?[kmg]wh/i.test(title);
  return isPriceUnit(unit) && !isRate ? { ...(unit.currency && { currency: unit.currency }) } : unit;
}

/** Whether a text is a unit and nothing else. */
export function isUnit(text: string): boolean {
  const plain = words(text.replace(/wh/gi, "Wh"));
  return plain ? plain.split(" ").every((word) => UNIT_WORD.test(word)) && /\S\S/.test(text) : /[€£$¥¢]/.test(text);
}

/** Whether the unit is one of money. */
export function isPriceUnit(unit: Unit): boolean {
  return Boolean(unit.currency ?? unit.minor);
}

/** What turns a price in this unit into whole currency per MWh. */
export function priceScale(unit: Unit): number {
  return (unit.minor ? 0.01 : 1) / PER_MEGA[pricedEnergy(unit)[0]];
}

/** What turns a power into MW, or an energy into MWh. */
export function powerScale({ measure = "MW" }: Unit): number {
  return PER_MEGA[measure[0]];
}

/** A price's unit as reports show it, such as "EUR/MWh" or "ct/kWh". */
export function showPriceUnit(unit: Unit): string {
  const money = unit.minor ?? unit.currency;
  const bought = unit.measure === "MW" ? `MW${unit.isHourly ? "/h" : ""}` : pricedEnergy(unit);
  return `${money ? `${money}/` : "per "}${bought}`;
}

/** Unless the unit says otherwise, cents buy a kWh and whole currency a MWh. */
function pricedEnergy({ minor, measure }: Unit): string {
  if (measure?.endsWith("h")) return measure;
  if (measure === "MW") return "MWh";
  return minor ? "kWh" : "MWh";
}

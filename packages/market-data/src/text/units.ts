import { words } from "./names.js";

/** What a header, title or cell says about the unit of a column. */
export interface Unit {
  /** An ISO code, or "$", which several currencies share. */
  currency?: string;
  /** A hundredth of the currency, such as "ct" or "p". */
  minor?: string;
  /** Such as "kW" or "MWh". */
  measure?: string;
}

const CODES = "eur gbp usd aud cad nzd dkk nok sek chf pln czk huf ron bgn uah jpy cny krw inr sgd brl mxn zar";
const CURRENCY = new RegExp(`\\b(${CODES.replaceAll(" ", "|")})(?:os?)?(?=\\b|[km]wh)`);
const SIGNS: readonly [RegExp, string][] = [
  [/€/, "EUR"],
  [/£/, "GBP"],
  [/\bAU?\$/, "AUD"],
  [/\bUS\$/, "USD"],
  [/\$/, "$"],
  [/zł/i, "PLN"],
];
const MINOR = /\b(?:eur|euro)?(cts?|cents?|centimes|pence|[oø]re|rp|snt)\b|\b([cp]) (?:eur )?(?:per )?kwh\b/;
const MEASURE = new RegExp(`(?:\\b|${CODES.replaceAll(" ", "|")})([kmgt])w(h(?:r|e|el)?)?\\b( (?:per )?h\\b)?`);
const BARE_WATTS = /[[(/] ?W(h)? ?(?:[\])]|$)|_w(h)?$/i;
const PER_MEGA: Record<string, number> = { W: 1e-6, k: 1e-3, M: 1, G: 1e3, T: 1e6 };
const UNIT_WORD = new RegExp(
  `^(?:${CODES.replaceAll(" ", "|")}|euros?|kr|zł|[cp]|cts?|cents?|[oø]re|per|h|us|au?|[kmgt]?wh?r?)$`,
);

/** The unit that a text mentions, as in "Price (ct/kWh)", "load_gw" or "£". */
export function findUnit(text: string): Unit {
  const plain = words(text.replace(/([kmgt])wh/gi, (unit) => ` ${unit.toLowerCase()}`));
  const currency = CURRENCY.exec(plain)?.[1].toUpperCase() ?? SIGNS.find(([sign]) => sign.test(text))?.[1];
  const [, named, letter] = MINOR.exec(plain) ?? [];
  const minor = /¢|c€|€c\b/.test(text) ? "ct" : (named ?? letter);
  const [, prefix, hour, perHour] = MEASURE.exec(plain) ?? [];
  const bare = BARE_WATTS.exec(text);
  const measure = prefix
    ? `${prefix === "k" ? "k" : prefix.toUpperCase()}W${hour && !perHour ? "h" : ""}`
    : bare && `W${(bare[1] ?? bare[2]) ? "h" : ""}`;
  // "CT" and "cent" also name places and shares, so they count only beside a measure or a currency, or alone.
  const isMoney = minor && (measure?.endsWith("h") || currency || isUnit(text));
  return { ...(currency && { currency }), ...(isMoney && { minor }), ...(measure && { measure }) };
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
export function priceScale({ minor, measure }: Unit): number {
  return (minor ? 0.01 : 1) / (measure?.endsWith("h") ? PER_MEGA[measure[0]] : 1);
}

/** What turns a power into MW, or an energy into MWh. */
export function powerScale({ measure = "MW" }: Unit): number {
  return PER_MEGA[measure[0]];
}

/** A price's unit as reports show it, such as "EUR/MWh" or "ct/kWh". */
export function showPriceUnit({ currency, minor, measure }: Unit): string {
  const money = minor ?? currency;
  return `${money ? `${money}/` : "per "}${measure?.endsWith("h") ? measure : "MWh"}`;
}

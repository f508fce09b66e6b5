import { InputError } from "@penstock/numerics";

/**
 * A number for people to read, the same in every locale: "21,317", "-0.1235", "3.2e-9".
 *
 * @param value `null` and NaN give a dash, and infinity gives "∞".
 * @param digits Decimal places, from 0 to 20. The default keeps every whole digit and otherwise four significant
 * ones, with an exponent below 0.0001. From 1e15 there is always an exponent.
 */
export function formatNumber(value: number | null, digits?: number): string {
  return formatTo(value, digits, 4);
}

/** As `formatNumber`, with a choice of how many significant digits to keep when `digits` is not given. */
export function formatTo(value: number | null, digits: number | undefined, significant: number): string {
  if (digits !== undefined && !(Number.isInteger(digits) && digits >= 0 && digits <= 20)) {
    throw new InputError(`digits must be a whole number from 0 to 20, not ${digits}`);
  }
  if (value === null || Number.isNaN(value)) return "–";
  const text = formatSize(Math.abs(value), digits, significant);
  return value < 0 && /[1-9∞]/.test(text) ? `-${text}` : text;
}

function formatSize(size: number, digits: number | undefined, significant: number): string {
  if (size === Infinity) return "∞";
  if (size >= 1e15) return withExponent(size, 3);
  if (digits !== undefined) return withCommas(size.toFixed(digits));
  if (size > 0 && size < 1e-4) return withExponent(size, 2);
  const text = size.toPrecision(significant);
  if (text.includes("e")) return withCommas(size.toFixed(0));
  // Trailing zeros stay where they tell a rounded number from an exact one: 139.99 is "140.0", and 140 is "140".
  return withCommas(Math.abs(Number(text) - size) <= 1e-12 * size ? String(Number(text)) : text);
}

/** Scientific notation with at most `digits` decimal places: "2.5e-7", "1e21". */
export function withExponent(value: number, digits: number): string {
  const [mantissa, exponent] = value.toExponential(digits).split("e");
  return `${Number(mantissa)}e${Number(exponent)}`;
}

function withCommas(text: string): string {
  return text.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

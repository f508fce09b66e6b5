// How one answer differs from another.
import { twinOf, twinValue } from "@penstock/numerics";
import { type Figure, formatNumber } from "@penstock/report";
import { isGroup } from "@penstock/workflows/internal";
import type { Answered } from "../state/outcome.js";
import { leavesOf } from "../state/tree.js";

const LONGEST_VALUE = 60;

/** "+1,234.50 (+12.3%)", from the figures as they are shown, so that the row adds up. */
export function differenceText(before?: Figure, after?: Figure): string {
  if (typeof before?.value !== "number" || typeof after?.value !== "number") return "";
  if (before.unit && after.unit && before.unit !== after.unit) return "";
  const shown = (value: number): number => Number(formatNumber(value, after.digits).replaceAll(",", ""));
  const change = Number((shown(after.value) - shown(before.value)).toPrecision(12));
  if (change === 0) return "0";
  const signed = (value: number, digits?: number): string =>
    `${value > 0 ? "+" : "-"}${formatNumber(Math.abs(value), digits)}`;
  if (after.unit === "%") return `${signed(change, after.digits)} points`;
  return (
    signed(change, after.digits) +
    (shown(before.value) > 0 ? ` (${signed((100 * change) / shown(before.value), 1)}%)` : "")
  );
}

/** The inputs that differ, each with its value before and after. */
export function changedInputs(before: Answered, after: Answered, inKilo: boolean): [string, string, string][] {
  const [old, next] = [before, after].map((one) => inputsOf(one, inKilo));
  const short = (text = "–"): string => (text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text);
  return [...new Set([...next.keys(), ...old.keys()])]
    .filter((key) => old.get(key) !== next.get(key))
    .map((key) => [key, short(old.get(key)), short(next.get(key))]);
}

function inputsOf({ scenario, task: { question, request } }: Answered, inKilo: boolean): Map<string, string> {
  const { data, sweep, options, reading } = request;
  const all = { question, files: data?.join(", "), sweep: sweep?.join(", "), ...reading, ...options, ...scenario };
  const given = leavesOf(all)
    .flatMap(openList)
    .filter(([, value]) => value !== undefined && value !== "");
  return new Map(
    given.map(([key, value]) => {
      const twin = inKilo && twinOf(key);
      if (twin && typeof value === "number") return [twin, String(twinValue(key, value))];
      return [key, typeof value === "string" ? value : JSON.stringify(value)];
    }),
  );
}

/** A list of groups as the keys inside them, so that a change in one shows alone. */
function openList([key, value]: [string, unknown]): [string, unknown][] {
  if (!Array.isArray(value) || !value.every(isGroup)) return [[key, value]];
  return value.flatMap((item, i) => leavesOf(item, `${key}.${i}.`));
}

// How a market's steps, money and time appear in results and on pages.
import { localClock, type Market } from "@penstock/market-data";
import { type Axis, formatNumber } from "@penstock/report";
import { IsoInstants } from "../output/iso-instants.js";

type Steps = Pick<Market, "startMs" | "hours">;

const HOUR_MS = 3_600_000;

/** The instant at which the last step ends. */
export function endMs({ startMs, hours }: Steps): number {
  return startMs[startMs.length - 1] + Math.round(hours[hours.length - 1] * HOUR_MS);
}

/** The start of each step and the end of the last: the x of a stepped line, or of levels that begin with the start's. */
export function edgesMs(steps: Steps): Float64Array {
  const edges = new Float64Array(steps.startMs.length + 1).fill(endMs(steps));
  edges.set(steps.startMs);
  return edges;
}

/** The first columns of a result's `steps`. */
export function timeColumns({ startMs, hours }: Steps): { start: IsoInstants; hours: Float64Array } {
  return { start: new IsoInstants(startMs), hours };
}

export function totalHours({ hours }: Pick<Market, "hours">): number {
  return hours.reduce((sum, length) => sum + length, 0);
}

/** "365 days" or "16 hours". */
export function durationText(steps: Steps): string {
  const hours = (endMs(steps) - steps.startMs[0]) / HOUR_MS;
  const [amount, unit] = hours < 48 ? [hours, "hour"] : [hours / 24, "day"];
  return `${formatNumber(Number(amount.toFixed(amount < 1 ? 2 : 1)))} ${unit}${amount === 1 ? "" : "s"}`;
}

/** "2024-01-01 00:00", on a zone's clock. */
export function clockText(ms: number, zone: string): string {
  const { day, minuteOfDay } = localClock([ms], zone);
  return new Date((24 * 60 * day[0] + minuteOfDay[0]) * 60_000).toISOString().slice(0, 16).replace("T", " ");
}

/** "8,760 steps from 2024-01-01 00:00 to 2025-01-01 00:00", on the market's clock. */
export function spanText(market: Steps & Pick<Market, "zone">): string {
  const [from, to] = [market.startMs[0], endMs(market)].map((ms) => clockText(ms, market.zone));
  return `${formatNumber(market.startMs.length)} steps from ${from} to ${to}`;
}

/** The unit of money: "EUR", or "money" when the files do not name their currency. Add "/MWh" for a price. */
export function moneyUnit({ currency }: Pick<Market, "currency">): string {
  return currency ?? "money";
}

/** A sum for prose: "21,317.50 EUR", or the bare number when the currency is not known. */
export function moneyText(amount: number, { currency }: Pick<Market, "currency">): string {
  return [formatNumber(amount, 2), currency].filter(Boolean).join(" ");
}

export function timeAxis({ zone }: Pick<Market, "zone">): Axis {
  return { label: "Time", unit: zone, scale: "time", zone };
}

import { ChoiceError, choiceOf } from "../open-choice.js";
import { DAY_MS, MINUTE_MS } from "./calendar.js";
import { fixedOffsetMinutes, offsetsOf } from "./zone-offsets.js";

/** No zone changes its clock twice within this time. */
const BLOCK_MS = 14 * DAY_MS;

interface Block {
  before: number;
  changeMs: number;
  after: number;
}

/** A zone's offsets. The time-zone database is slow, so it is asked once a fortnight and the answers are kept. */
export class Zone {
  private readonly blocks = new Map<number, Block>();
  private fromMs = 0;
  private toMs = 0;
  private offsetMs = 0;

  constructor(
    readonly name: string,
    private readonly ask: (ms: number) => number,
  ) {}

  /** How far the clock is ahead of UTC at an instant, in ms. */
  offsetAt(ms: number): number {
    if (ms >= this.fromMs && ms < this.toMs) return this.offsetMs;
    const index = Math.floor(ms / BLOCK_MS);
    const { before, changeMs, after } = this.block(index);
    const early = ms < changeMs;
    this.fromMs = early ? index * BLOCK_MS : changeMs;
    this.toMs = early ? changeMs : (index + 1) * BLOCK_MS;
    this.offsetMs = early ? before : after;
    return this.offsetMs;
  }

  /** The instant at which the clock shows `wallMs`: the `later` of two if it does so twice, NaN if it skips it. */
  instantOf(wallMs: number, later = false): number {
    if (wallMs - DAY_MS >= this.fromMs && wallMs + DAY_MS < this.toMs) return wallMs - this.offsetMs;
    const before = this.offsetAt(wallMs - DAY_MS);
    const after = this.offsetAt(wallMs + DAY_MS);
    if (before === after) return wallMs - before;
    for (const offset of later ? [after, before] : [before, after]) {
      if (this.offsetAt(wallMs - offset) === offset) return wallMs - offset;
    }
    return NaN;
  }

  /** The first instant of the day that begins at `wallMs`, even where the clock skips midnight. */
  startOfDay(wallMs: number): number {
    const ms = this.instantOf(wallMs);
    return Number.isNaN(ms) ? wallMs - this.offsetAt(wallMs - DAY_MS) : ms;
  }

  /** The length of the day that begins at `wallMs`: 23 or 25 hours when the clock changes. */
  dayLengthMs(wallMs: number): number {
    return this.startOfDay(wallMs + DAY_MS) - this.startOfDay(wallMs);
  }

  /** The clock changes between two instants, with the shift of each in ms. */
  changesBetween(fromMs: number, toMs: number): { atMs: number; shiftMs: number }[] {
    const changes = [];
    for (let index = Math.floor(fromMs / BLOCK_MS); index * BLOCK_MS < toMs; index++) {
      const { before, changeMs, after } = this.block(index);
      if (before !== after && changeMs > fromMs && changeMs < toMs) {
        changes.push({ atMs: changeMs, shiftMs: after - before });
      }
    }
    return changes;
  }

  private block(index: number): Block {
    const known = this.blocks.get(index);
    if (known) return known;
    const { ask } = this;
    let low = index * BLOCK_MS;
    let changeMs = low + BLOCK_MS;
    const before = this.blocks.get(index - 1)?.after ?? ask(low);
    const after = ask(changeMs);
    while (before !== after && changeMs - low > MINUTE_MS) {
      const middle = low + Math.floor((changeMs - low) / (2 * MINUTE_MS)) * MINUTE_MS;
      if (ask(middle) === before) low = middle;
      else changeMs = middle;
    }
    const block = { before, changeMs, after };
    this.blocks.set(index, block);
    return block;
  }
}

/** The database knows BST as Bangladesh, and EST as a clock that never changes. */
const AMBIGUOUS = /^(?!GMT|[CEW]ET)[A-Z]{3}$/i;
const PART_HOURS: Record<number, string> = {
  270: "Asia/Kabul",
  330: "Asia/Kolkata",
  345: "Asia/Kathmandu",
  390: "Asia/Yangon",
  570: "Australia/Darwin",
};

const zones = new Map<string, Zone>();

/**
 * The zone of an IANA name or a fixed offset such as "UTC+10". The machine's own zone cannot be named.
 *
 * @throws InputError for any other name.
 */
export function findZone(name: string): Zone {
  let zone = zones.get(name);
  if (!zone) {
    const minutes = fixedOffsetMinutes(name);
    const ianaName = minutes === undefined ? name : nameOfOffset(minutes);
    const offsets = minutes === undefined ? !AMBIGUOUS.test(name) && offsetsOf(name) : () => minutes * MINUTE_MS;
    if (!ianaName || !offsets) {
      throw new ChoiceError(
        `"${name}" is not a time zone. Give --zone an IANA name such as Europe/Berlin, or UTC.`,
        choiceOf("zone"),
      );
    }
    zone = new Zone(ianaName, offsets);
    zones.set(name, zone);
  }
  return zone;
}

/** IANA names the offsets of whole hours, with their signs reversed. */
function nameOfOffset(minutes: number): string | undefined {
  const hours = minutes / 60;
  if (!Number.isInteger(hours) || hours < -12 || hours > 14) return PART_HOURS[minutes];
  return hours === 0 ? "UTC" : `Etc/GMT${hours > 0 ? "-" : "+"}${Math.abs(hours)}`;
}

import type { MarketWith, Role } from "@penstock/market-data";

/** One way of doing the work. */
export interface Contender {
  name: string;
  /** Untimed work before the first run. A peer's does not count towards the subject's memory. */
  setUp?(): void | Promise<void>;
  /** Does the work once, and returns the number by which answers are compared. Only this is timed. */
  run(): number | Promise<number>;
  /** The time of the last run, where it must be taken elsewhere, as in a browser. */
  lastMs?(): number;
  /** The most memory that the work held, if it is done in another process. */
  peakMB?(): number;
}

/** Thrown by `prepare` where a peer is not installed. Its message is the case's verdict, and no failure. */
export class Skipped extends Error {}

/** What the command line says of every case. */
export interface Settings {
  /** A price file, and its column. */
  prices?: string;
  price?: string;
  /** Another built checkout. */
  against?: string;
  /** The words that name the user's files, for each whole command that has some. */
  data: Partial<Record<string, string[]>>;
  /** How long a peer's first run may take. */
  limitSeconds: number;
  /** The turns of work that takes seconds. */
  rounds: number;
}

/** Synthetic demand, wind and solar, with synthetic prices or those of the file that the benchmark was given. */
export type MarketMaker = (days: number, stepMinutes?: number) => MarketWith<Role>;

interface Contest {
  subject: Contender;
  peer?: Contender;
  /**
   * How far the answers may differ, relative to the peer's. Null where the two do different work, as in a case that
   * measures growth. A function judges them itself.
   */
  agreement?: number | null | ((subject: number, peer: number) => boolean);
}

export interface BenchCase {
  title: string;
  /** The subject must be `floor` times faster than the peer, or take at most `ceiling` times as long. */
  target?: { floor: number; aim?: number } | { ceiling: number; aim?: number };
  /** The longest that the subject may take, for work that a person waits for. */
  mostMs?: number;
  /** The most memory that a process may need to prepare the case and run the subject once. */
  mostMB?: number;
  /** Builds the inputs, untimed. */
  prepare(market: MarketMaker, settings: Settings): Contest | Promise<Contest>;
}

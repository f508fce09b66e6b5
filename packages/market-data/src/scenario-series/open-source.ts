// One source of a scenario: finding its files, reading them, and giving its values on the steps of the run.
import { InputError } from "@penstock/numerics";
import type { Market } from "../market.js";
import { type GapRule, spanOf, valuesOn } from "../series/align.js";
import { stepsWithin } from "../series/gaps.js";
import { knownOn } from "../series/known.js";
import { countUpTo, type Series, type Span, type Steps, sliceSteps } from "../series/series.js";
import { Warnings } from "../series/warnings.js";
import type { DataFile } from "../sheets/sheet.js";
import { HOUR_MS } from "../time/calendar.js";
import { findZone } from "../time/zone.js";
import { choiceFor, errorFor, messageFor } from "./in-terms-of-key.js";
import { HOW_TO_READ, howDataIsRead, type ReadSeries, readOne } from "./read-one.js";
import { repeatOver } from "./repeat.js";
import type { SeriesSetting } from "./setting.js";
import type { NamedSource } from "./sources.js";

const LONGEST_USEFUL_STEP_MS = 6 * HOUR_MS;

export class OpenSource {
  /** The time over which it has values. */
  readonly span: Span;
  private series: Series;
  private readonly said = new Warnings();

  private constructor(
    readonly named: NamedSource,
    readonly read: ReadSeries,
    private readonly rule: GapRule,
  ) {
    this.series = read.series;
    this.span = spanOf(read.series, "interpolate");
  }

  static async open(named: NamedSource, setting: SeriesSetting, marketZone?: string): Promise<OpenSource> {
    const { key, quantity, source } = named;
    const { file, repeat, gaps } = source;
    const usual = setting.options ?? {};
    const inherited = file === undefined ? howDataIsRead(quantity, usual) : {};
    const how = Object.fromEntries(HOW_TO_READ.map((name) => [name, source[name] ?? inherited[name]]));
    const files: DataFile[] = [];
    try {
      if (file === undefined) files.push(...(await (setting.data?.() ?? [])));
      else for (const name of [file].flat()) files.push(...(await setting.open(name)));
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${key}: ${error.message}`) : error;
    }
    if (files.length === 0) throw new InputError(`${key} names no file, and there is no DATA. Set ${key}.file.`);

    const remember = setting.remember ?? ((_files, _settings, read) => read());
    const read = await remember(files, ["series", quantity, how, marketZone], () =>
      readOne(files, quantity, how, marketZone),
    ).catch((error) => Promise.reject(errorFor(key, error)));
    if (read.isTypical && !repeat) {
      throw new InputError(`${key} is a typical year, with no dates of its own. Set ${key}.repeat to true.`);
    }
    return new OpenSource(named, read, gaps ?? usual.gaps ?? "refuse");
  }

  /** Its steps within the span of the run, over which it is first laid if it repeats. */
  stepsOver(span: Span, marketZone: string): Steps {
    return this.asKey(() => {
      const { quantity, source } = this.named;
      const { role, zone, zoneGuessed, isTypical } = this.read;
      if (source.repeat) {
        const year = stepsWithin(this.series, this.span);
        const values = valuesOn(year, role, this.series, this.rule, this.said);
        const followsPeople = quantity !== "generation" && !isTypical;
        const clock = followsPeople ? findZone(zoneGuessed || zone === "UTC" ? marketZone : zone) : null;
        this.series = { ...this.series, ...repeatOver(span, { ...year, values }, clock), faults: [] };
      }
      return stepsWithin(this.series, span);
    });
  }

  /** Its value in each step, NaN where it does not reach; and what was known as each began, if that differs. */
  on(grid: Steps): { values: Float64Array; known?: Float64Array } {
    const { fromMs, toMs } = spanOf(this.series, "interpolate");
    const first = countUpTo(grid.startMs, fromMs - 1);
    const part = sliceSteps(grid, first, Math.max(first, countUpTo(grid.endMs, toMs)));
    const { scale = 1, repeat } = this.named.source;
    const whole = (values: Float64Array): Float64Array => {
      const all = new Float64Array(grid.values.length).fill(NaN);
      all.set(values, first);
      return all.map((value) => scale * value + 0);
    };
    if (part.values.length === 0) return { values: whole(part.values) };
    const values = this.asKey(() => valuesOn(part, this.read.role, this.series, this.rule, this.said));
    const { startMs, endMs } = this.series;
    const isPower = this.read.role !== "price";
    if (isPower && endMs[endMs.length - 1] - startMs[0] > LONGEST_USEFUL_STEP_MS * startMs.length) {
      this.said.add(
        "Its steps are too long to show the time of day, so the result is rough. Use hourly values or finer.",
      );
    }
    // A site's meter shows its power at once, as a market does its price, even if its file keeps only longer steps.
    const known = repeat ? undefined : knownOn(part, "price", this.series, values);
    return { values: whole(values), known: known && whole(known) };
  }

  /** What the market should tell of it. */
  report(): Required<Pick<Market, "sources" | "warnings" | "assumptions">> {
    const { key } = this.named;
    return {
      sources: this.read.sources.map((source) => ({ ...source, key })),
      warnings: [...this.read.warnings, ...this.said.list().warnings].map((warning) => messageFor(key, warning)),
      assumptions: this.read.assumptions.map((open) =>
        choiceFor(key, { ...open, warning: messageFor(key, open.warning) }),
      ),
    };
  }

  private asKey<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw errorFor(this.named.key, error);
    }
  }
}

// The two shares, from meters:
//
//   selfConsumptionᵢ = Σ min(loadᵢ, generationᵢ) ÷ Σ generationᵢ,    exchangeᵢ = Σ min(shortfallᵢ, surplusⱼ) ÷ Σ surplusⱼ.
import { seriesValues } from "@penstock/market-data";
import { checkSeries, InputError, parseOptions } from "@penstock/numerics";
import { type ProsumerOptions, type Prosumers, prosumerSchema } from "./schema.js";

/** Energy in each step. A negative reading of one meter, such as an inverter's draw at night, counts on the other. */
interface Meters {
  load: Float64Array;
  generation: Float64Array;
}

/**
 * The scenario with `selfConsumption`, `exchange` and `measuredSize` in place of each prosumer's `load` and
 * `generation`. `exchange` is measured only if both prosumers have them.
 *
 * @example measureProsumers({ prosumers: [{ load: [1, 1], generation: [0, 4] }, {}] }, { hours: [12, 12] })
 */
export function measureProsumers(options: ProsumerOptions, steps: { readonly hours: ArrayLike<number> }): Prosumers {
  const scenario = parseOptions(prosumerSchema, options);
  checkSeries({ hours: steps?.hours });
  const meters = scenario.prosumers.map((prosumer, i) => metersOf(prosumer, steps.hours, `prosumers.${i}`));
  const prosumers = scenario.prosumers.map(({ load: _load, generation: _generation, ...stated }, i) => {
    const [own, other] = [meters[i], meters[1 - i]];
    if (!own) return stated;
    const { load, generation } = own;
    const surplus = other?.generation.map((made, t) => Math.max(made - other.load[t], 0));
    const shortfall = load.map((used, t) => Math.max(used - generation[t], 0));
    return {
      selfConsumption: shareUsed(generation, load),
      exchange: surplus ? shareUsed(surplus, shortfall) : stated.exchange,
      measuredSize: sum(generation) / sum(load),
    };
  });
  return { ...scenario, prosumers };
}

/** A scenario whose shares can be used as they stand. */
export function parseMeasured(options: ProsumerOptions): Prosumers {
  const scenario = parseOptions(prosumerSchema, options);
  const i = scenario.prosumers.findIndex(({ load }) => load !== undefined);
  if (i < 0) return scenario;
  throw new InputError(
    `prosumers.${i} has meters. Pass the scenario through measureProsumers, with their steps' hours.`,
  );
}

function metersOf(prosumer: Prosumers["prosumers"][number], hours: ArrayLike<number>, key: string): Meters | undefined {
  if (prosumer.load === undefined || prosumer.generation === undefined) return undefined;
  const loadMW = seriesValues(prosumer.load, hours.length, `${key}.load`);
  const generationMW = seriesValues(prosumer.generation, hours.length, `${key}.generation`);
  const energy = (name: string, own: Float64Array, other: Float64Array): Float64Array => {
    if (!(sum(own.map((power, t) => power * hours[t])) > 0)) {
      throw new InputError(
        `${key}.${name} must sum to more than 0. Check its column; if it is negative, set its scale to -1.`,
      );
    }
    return own.map((power, t) => (Math.max(power, 0) + Math.max(-other[t], 0)) * hours[t]);
  };
  return { load: energy("load", loadMW, generationMW), generation: energy("generation", generationMW, loadMW) };
}

function shareUsed(supply: Float64Array, need: Float64Array): number {
  return sum(supply) > 0 ? sum(supply.map((energy, t) => Math.min(energy, need[t]))) / sum(supply) : 0;
}

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);

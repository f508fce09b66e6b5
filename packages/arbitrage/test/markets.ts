// Made-up markets for the tests of policies.
export const HOUR = 3_600_000;
export const MONDAY = Date.UTC(2024, 0, 1);

/** A market whose price is a function of the hours since `fromMs`. */
export function marketOf(days, priceAt, { stepHours = 1, fromMs = MONDAY } = {}) {
  const elapsed = Array.from({ length: Math.round((24 * days) / stepHours) }, (_, t) => t * stepHours);
  return {
    startMs: elapsed.map((hours) => fromMs + Math.round(hours * HOUR)),
    hours: elapsed.map(() => stepHours),
    price: elapsed.map(priceAt),
  };
}

/** Cheap at 04:00 and dear at 16:00. */
export const wave = (hours) => 50 - 30 * Math.cos((Math.PI * (hours - 4)) / 12);

const COLUMNS = ["startMs", "hours", "price", "demandMW", "windMW", "solarMW"];
const eachColumn = (market, make) => ({
  zone: market.zone,
  ...Object.fromEntries(COLUMNS.filter((name) => market[name]).map((name) => [name, make(name)])),
});

export const slice = (market, from, to?) => eachColumn(market, (name) => market[name].slice(from, to));
export const join = (first, second) => eachColumn(first, (name) => [...first[name], ...second[name]]);
export const stepOf = (market, t) => eachColumn(market, (name) => market[name].at(t));

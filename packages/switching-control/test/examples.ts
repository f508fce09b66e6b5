const demands = [-40000, -5000, -4000, 8000, 9000, 25000, 26000, 60000];
const prices = [5, 8, 20, 24, 45, 50, 120, 130];

/** Three steep ramps between flat stretches. */
export const MERIT_ORDER = demands.map((x, i) => [x, prices[i]]);

// The economy by value iteration on a fine grid. It shares no code with the collocation solver: weather is a
// midpoint rule, fossil output comes from bisection, and storage from a search over the grid's levels.
import { economySchema } from "../src/index.js";

const TABLE = 6000;

export function valueIteration(options, cells = 400, weatherCells = 300) {
  const { riskAversion, discountFactor, retention, storageCapacity, renewableCapacity, weather, fossil } =
    economySchema.parse(options);
  const utility = (c) => (riskAversion === 1 ? Math.log(c) : c ** (1 - riskAversion) / (1 - riskAversion));
  const cost = (q) => fossil.linearCost * q + (fossil.quadraticCost * q ** 2) / 2 + (fossil.cubicCost * q ** 3) / 3;
  const fossilBeside = (other) => {
    let [low, high] = [fossil.min, fossil.max];
    for (let step = 0; step < 50; step++) {
      const q = (low + high) / 2;
      const price = fossil.linearCost + fossil.quadraticCost * q + fossil.cubicCost * q ** 2;
      if (q + other <= 0 || (q + other) ** -riskAversion > price) low = q;
      else high = q;
    }
    return high;
  };
  // The store is never filled from fossil output alone by more than half of that output's limit.
  const least = -fossil.max / 2;
  const width = (renewableCapacity + storageCapacity - least) / (TABLE - 2);
  const table = Float64Array.from({ length: TABLE }, (_, i) => {
    const q = fossilBeside(least + i * width);
    return utility(least + i * width + q) - cost(q);
  });
  const welfare = (other) => {
    const place = (other - least) / width;
    const i = Math.floor(place);
    return i < 0 ? -Infinity : table[i] + (place - i) * (table[i + 1] - table[i]);
  };

  // With z = sin²θ the density is bounded for shapes from 1/2.
  const angles = Array.from({ length: weatherCells }, (_, k) => (Math.PI * (k + 0.5)) / (2 * weatherCells));
  const logs = angles.map(
    (a) => (2 * weather.alpha - 1) * Math.log(Math.sin(a)) + (2 * weather.beta - 1) * Math.log(Math.cos(a)),
  );
  const masses = logs.map((log) => Math.exp(log - Math.max(...logs)));
  const total = masses.reduce((sum, mass) => sum + mass);
  const renewables = angles.map((a) => renewableCapacity * Math.sin(a) ** 2);
  const gap = storageCapacity / cells;

  let expected = new Float64Array(cells + 1);
  const worth = (available, j) => welfare(available - j * gap) + discountFactor * expected[j];
  const climb = (available, from) => {
    let j = from;
    while (j < cells && worth(available, j + 1) > worth(available, j)) j++;
    return j;
  };
  // Sweeps end when they move every level alike; the rest of that geometric series is then added at once.
  for (let spread = 1; spread > 1e-10; ) {
    const next = expected.map((_, i) => {
      let [sum, j] = [0, 0];
      for (let k = 0; k < weatherCells; k++) {
        const available = renewables[k] + retention * i * gap;
        j = climb(available, j);
        sum += masses[k] * worth(available, j);
      }
      return sum / total;
    });
    const moves = next.map((value, i) => value - expected[i]);
    spread = Math.max(...moves) - Math.min(...moves);
    expected = spread > 1e-10 ? next : next.map((value) => value + (moves[0] * discountFactor) / (1 - discountFactor));
  }
  return {
    fromEmpty: expected[0],
    at(stored, share) {
      const available = share * renewableCapacity + retention * stored;
      const j = climb(available, 0);
      return { value: worth(available, j), nextStored: j * gap, fossil: fossilBeside(available - j * gap) };
    },
  };
}

import { plantSchema } from "@penstock/caes-scheduler";

/**
 * The example plant's best profit on hourly prices, by one backward pass of plain dynamic programming over flows in
 * steps of `flowStep` kg/s. The energy of each move is tabulated first. It recovers no plan, which saves it time.
 */
export function uniformLatticeProfit(price: ArrayLike<number>, flowStep: number): number {
  const { cavern, compressor, turbine, pipeLossBar, ambientBar } = plantSchema.parse({});
  const spacingBar = (flowStep * 3600 * 8.314 * cavern.temperatureK) / (0.028949 * cavern.volumeM3) / 1e5;
  const start = Math.floor((cavern.startBar - cavern.minBar) / spacingBar);
  const nodes = start + Math.floor((cavern.maxBar - cavern.startBar) / spacingBar) + 1;

  const [compressing, generating] = [compressor, turbine].map(({ minKgS, maxKgS, map }, isTurbine) => {
    if (map.kind !== "formula") throw new Error("The example plant has formula maps.");
    const sign = isTurbine ? 1 : -1;
    const [least, most] = [Math.round(minKgS / flowStep), Math.round(maxKgS / flowStep)];
    const [first, count] = [isTurbine ? -most : least, most - least + 1];
    const powerMW = new Float64Array(nodes * count);
    for (let node = 0; node < nodes; node++) {
      const ratio = (cavern.startBar + (node - start) * spacingBar - sign * pipeLossBar) / ambientBar;
      const ideal = map.stages * 1005 * map.inletK * (1 - ratio ** ((-sign * 0.4) / 1.4 / map.stages));
      const peak = map.peakEfficiency - map.ratioPenalty * (ratio / map.designRatio - 1) ** 2;
      for (let move = 0; move < count; move++) {
        const flow = Math.abs(first + move) * flowStep;
        const efficiency = peak - map.flowPenalty * (flow / map.designKgS - 1) ** 2;
        powerMW[node * count + move] = (flow * (isTurbine ? ideal * efficiency : ideal / efficiency)) / 1e6;
      }
    }
    return { first, count, powerMW };
  });

  let next = new Float64Array(nodes).fill(-Infinity).fill(0, start, start + 1);
  let now = new Float64Array(nodes);
  for (let t = price.length - 1; t >= 0; t--) {
    now.set(next);
    improve(now, next, price[t], compressing);
    improve(now, next, price[t], generating);
    [now, next] = [next, now];
  }
  return next[start];
}

interface Moves {
  first: number;
  count: number;
  powerMW: Float64Array;
}

function improve(now: Float64Array, next: Float64Array, price: number, { first, count, powerMW }: Moves): void {
  for (let node = 0; node < now.length; node++) {
    const landing = node + first;
    const row = node * count;
    let best = now[node];
    for (let move = Math.max(0, -landing), end = Math.min(count, now.length - landing); move < end; move++) {
      const total = price * powerMW[row + move] + next[landing + move];
      if (total > best) best = total;
    }
    now[node] = best;
  }
}

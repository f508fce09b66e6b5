/** Synthetic hourly prices: a daily cycle, a slower swing and a fixed irregular part. */
export function cyclingPrices(count, { mean = 45, phase = 0 } = {}) {
  const price = Array.from({ length: count }, (_, step) => {
    const t = step + phase;
    return mean + 28 * Math.sin((2 * Math.PI * t) / 24) + 12 * Math.sin(t / 11) + 9 * Math.sin(t * t);
  });
  return { hours: price.map(() => 1), price };
}

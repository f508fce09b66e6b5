export const paper = { kind: "ou", speedPerHour: 0.003, mean: 5000, volatility: 900 };
export const discountPerHour = 1 / 2400;

export const spaced = (low, high, count) =>
  Array.from({ length: count }, (_, i) => low + ((high - low) * i) / (count - 1));
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

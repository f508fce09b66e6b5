const days = (count) => ["--from", "2025-01-01", "--to", new Date(Date.UTC(2025, 0, 1 + count)).toISOString()];
const finance = ["--set", "finance={capitalCost: 200000}"];

/** A quick run of each way that the command presents a model. */
export const sampleRuns = {
  "schedule battery": ["schedule", ...days(60), ...finance],
  "schedule home": ["schedule", "--scenario", "home", "--set", "tariff.peakPerKW=8", ...days(3)],
  "schedule reserves": ["schedule", "--scenario", "reserves", "--set", "warranty.cyclesPerYear=300", ...days(3)],
  "schedule caes": ["schedule", "--scenario", "caes", "--certify", ...days(1)],
  "schedule wavelet": ["schedule", "--scenario", "caes", "--method", "wavelet", ...days(1)],
  "schedule sweep": ["schedule", "--sweep", "energyMWh=1:2:2", ...days(2)],
  backtest: ["backtest", ...days(90), ...finance],
  "backtest caes": ["backtest", "--scenario", "caes", "--timing", "auction", ...days(6)],
  thresholds: ["thresholds", "--set", "slices=5"],
  dispatch: ["dispatch", ...days(3)],
  economy: ["economy"],
  prosumer: ["prosumer"],
  train: ["train"],
};

import type { Study } from "./study.js";

/** Every case study, in the order of the index page. */
export const studies: readonly Study[] = [
  {
    name: "switching",
    summary: "Optimal thresholds against storage level, for independent slices, one tank and a merit order",
    load: () => import("./switching/study.js"),
  },
  {
    name: "sensitivity",
    summary: "How the thresholds move with storage level and temperature",
    load: () => import("./sensitivity/study.js"),
  },
  {
    name: "empirical",
    summary: "Charge and discharge thresholds learned from data alone, beside the true ones",
    load: () => import("./empirical/study.js"),
  },
  { name: "backtest", summary: "What a battery earns without foresight", load: () => import("./backtest/study.js") },
  {
    name: "caes",
    summary: "Wavelet grid adaptation on neural machine maps, beside the certified optimum",
    load: () => import("./caes/study.js"),
  },
  {
    name: "dispatch",
    summary: "A week of wind, solar, gas and a battery, and the trade-off between money and emissions",
    load: () => import("./dispatch/study.js"),
  },
  {
    name: "economy",
    summary: "The storage economy on the paper's nodes, and how storage responds to prudence, costs and intermittency",
    load: () => import("./economy/study.js"),
  },
  {
    name: "prosumer",
    summary: "Two neighbours' joint PV investment: both published rows beside the optimum",
    load: () => import("./prosumer/study.js"),
  },
];

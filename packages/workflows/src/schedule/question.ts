import { MARKET_FILES, type ModelQuestion } from "../frame/definition.js";
import { batteryKind } from "./battery-kind.js";
import { caesKind } from "./caes-kind.js";

export const schedule: ModelQuestion = {
  name: "schedule",
  place: 1,
  summary: "the best plan for known prices, for a battery or a compressed-air plant",
  examples: [
    "schedule prices.csv --set energyMWh=4 --set wearCostPerMWh=5",
    "schedule downloads/ --from 2024-01-01 --to 2024-07-01 --scenario huntorf",
    "schedule prices.csv --scenario battery.yaml --sweep energyMWh=1:8:8",
    'schedule nodes.csv --each "Settlement Point"',
  ],
  kinds: [batteryKind, caesKind],
  options: [
    {
      name: "method",
      type: "text",
      valueName: "name",
      choices: ["exact", "lattice", "wavelet"],
      description: "a battery's is exact; compressed air has lattice, the default, and wavelet",
    },
    { name: "certify", type: "switch", description: "compressed air: also prove an upper bound on the profit" },
  ],
  data: { ...MARKET_FILES, required: ["price"] },
  sweeps: true,
  load: () => import("./job.js"),
};

// Models of what panels and turbines yield.
import type { Layout } from "./layout.js";

export const YIELD_LAYOUTS: readonly Layout[] = [
  {
    name: "PVWatts",
    matches: ({ has }) => has(/^month$/, /^day$/, /^hour$/, /^ac system output\b/),
    columns: { solar: /^ac system output\b/ },
    units: { power: "W" },
  },
];

import { appraiseSchedule } from "@penstock/arbitrage";
import type { BenchCase } from "../case.js";

export const cases: BenchCase[] = [
  {
    title: "Appraisal, 20 years of an ageing battery, each solved on a year of hours",
    prepare(market) {
      const year = market(365);
      const store = { ageing: { endOfLife: 0.3 }, finance: { capitalCost: 2e5, years: 20 } };
      return {
        subject: { name: "appraiseSchedule", run: async () => (await appraiseSchedule(store, year)).netPresentValue },
      };
    },
  },
];

import type { OtherQuestion } from "../frame/definition.js";

export const advise: OtherQuestion = {
  name: "advise",
  summary: "what a saved policy would do now",
  examples: [
    "advise recent.csv --policy penstock-out/backtest/policy.json --level 1.2",
    "advise today.csv --policy monday/policy.json --level 0 --out tuesday",
  ],
  kinds: [],
  options: [
    {
      name: "policy",
      type: "file",
      description: "a policy that backtest or advise wrote; without it, a demonstration on synthetic data",
    },
    {
      name: "level",
      type: "number",
      valueName: "MWh",
      range: { min: 0, max: 1e12 },
      description: "the store's level at the start of the present step",
    },
  ],
  data: {
    form: "market",
    description: "market files or folders, from where the policy left off up to the present step",
    required: ["price"],
    optional: ["demand", "wind", "solar"],
  },
  sweeps: false,
  isBrief: true,
  load: () => import("./job.js"),
};

import { timingOption } from "../backtest/timing-option.js";
import type { OtherQuestion } from "../frame/definition.js";
import type { QuestionOption } from "../frame/question.js";
import { batteryKind } from "../schedule/battery-kind.js";

const figure = (name: string, valueName: string, description: string, min = 0): QuestionOption => ({
  name,
  type: "number",
  valueName,
  range: { min, max: 1e12 },
  description,
});

export const advise: OtherQuestion = {
  name: "advise",
  place: 3,
  summary: "what a store should do now",
  examples: [
    "advise prices.csv --scenario home.yaml --timing published --level 0.004 --now now --json",
    "advise recent.csv --policy penstock-out/backtest/policy.json --level 1.2",
    "advise today.csv --policy store/policy.json --level 0 --out store",
  ],
  kinds: [batteryKind],
  options: [
    {
      name: "policy",
      type: "file",
      description:
        "a policy that backtest or advise wrote; with neither it nor DATA, a demonstration on synthetic data",
    },
    figure("level", "MWh", "the store's level now", -1e12),
    {
      name: "now",
      type: "text",
      valueName: "instant",
      description: 'the present time, or "now"; later prices are taken as known. Default: the start of the last row',
    },
    timingOption,
    figure("cyclesToday", "cycles", "with a warranty: the cycles used so far today"),
    figure("cyclesThisYear", "cycles", "with a warranty: the cycles used so far this year"),
    figure("peak", "MW", "with a peak charge: the month's highest import so far"),
    figure("midnightLevel", "MWh", "in an auction: the level that today's accepted bids will leave"),
  ],
  data: {
    form: "market",
    description: "market files or folders, from where any policy left off up to the last known price",
    required: ["price"],
    optional: ["demand", "wind", "solar"],
  },
  sweeps: false,
  isBrief: true,
  load: () => import("./job.js"),
};

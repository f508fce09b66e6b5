import { ROLES } from "@penstock/market-data";
import type { OtherQuestion } from "../frame/definition.js";

export const inspect: OtherQuestion = {
  name: "inspect",
  place: 9,
  summary: "show how data files are understood: layout, zone, steps, columns, units and gaps",
  examples: ["inspect prices.csv", 'inspect ercot/ --where "Settlement Point=HB_HOUSTON" --from 2024-06-01'],
  kinds: [],
  options: [],
  data: {
    form: "market",
    description: "market files, or folders of them",
    isMandatory: true,
    required: [],
    optional: ROLES,
  },
  sweeps: false,
  isBrief: true,
  load: () => import("./job.js"),
};

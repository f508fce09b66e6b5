import type { OtherQuestion } from "../frame/definition.js";

export const train: OtherQuestion = {
  name: "train",
  place: 8,
  summary: "fit neural networks to a compressor's or turbine's map",
  examples: [
    "train machine.csv --side compressor --out maps",
    "schedule --scenario caes --set 'compressor.map={kind: network, file: maps/compressor.json}'",
  ],
  kinds: [],
  options: [
    {
      name: "side",
      type: "text",
      valueName: "train",
      choices: ["compressor", "turbine"],
      description: "which train this is",
    },
    {
      name: "energyUnit",
      type: "text",
      valueName: "unit",
      description: "of specific energy, if the table's header gives none: J/kg, kJ/kg, Wh/kg…",
    },
    {
      name: "seed",
      type: "number",
      range: { min: 0, max: 2 ** 32 - 1, whole: true },
      default: 1,
      description: "chooses the held-out points and the first weights",
    },
  ],
  data: {
    form: "table",
    description: "flow, pressure ratio and specific energy; without it, a synthetic model of stages",
    required: [],
  },
  sweeps: false,
  load: () => import("./job.js"),
};

import type { GridTotals } from "@penstock/grid-dispatch";
import type { Section } from "@penstock/report";

/** The optimal plan when emissions have this weight and money has the rest of 1. */
export interface TradeOffPoint {
  weight: number;
  totals: GridTotals;
}

export function tradeOffSection(points: readonly TradeOffPoint[], setting: string): Section {
  const x = points.map(({ totals }) => totals.emissions / 1e6);
  const y = points.map(({ totals }) => totals.money / 1e6);
  const energy = ["Gas", "Curtailed", "Discharged"].map((label) => ({ label, unit: "MWh", digits: 0 }));
  return {
    heading: "Money against emissions",
    blocks: [
      { kind: "text", text: setting },
      {
        kind: "chart",
        title: "The least money for each level of emissions",
        caption: "The weight of emissions rises from right to left. The first cuts are almost free.",
        x: { label: "Emissions", unit: "millions" },
        y: { label: "Money", unit: "millions" },
        marks: [
          { kind: "line", x, y, color: "blue" },
          { kind: "points", x, y, color: "blue" },
        ],
      },
      {
        kind: "table",
        columns: [
          { label: "Weight of emissions", digits: 2 },
          { label: "Money", digits: 0 },
          { label: "Emissions", digits: 0 },
          ...energy,
        ],
        rows: points.map(({ weight, totals }) => [
          weight,
          totals.money,
          totals.emissions,
          totals.gasMWh,
          totals.curtailedMWh,
          totals.dischargedMWh,
        ]),
      },
    ],
  };
}

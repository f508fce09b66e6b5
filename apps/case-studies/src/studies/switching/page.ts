import { formatNumber, type Section } from "@penstock/report";
import type { SwitchingResult } from "@penstock/switching-control";
import {
  columnsOf,
  DEMAND_AXIS,
  priceChart,
  regionsChart,
  thresholdLines,
  valueChart,
} from "@penstock/workflows/internal";

export const PAPER = "O'Brien and Johnson, Optimal Control of a Power Storage Facility with Variable Payoffs";
export const LEVEL_AXIS = { label: "Storage level", unit: "%" };

/** The worth of a store of some size, under three rules. */
export interface TankComparison {
  slices: number;
  /** By the paper's equations, with each slice alone. */
  claimed: number;
  /** The paper's thresholds, in one tank. */
  earned: number;
  optimum: number;
}

export function switchingSections(
  independent: SwitchingResult,
  tank: SwitchingResult,
  comparisons: readonly TankComparison[],
  meritOrder: SwitchingResult,
): Section[] {
  const levels = independent.slices.map((_, i) => i);
  const paperLines = (of?: string, dashed?: boolean): ReturnType<typeof thresholdLines> =>
    thresholdLines(levels, columnsOf(independent.slices), of, dashed);
  return [
    {
      heading: "The paper's example",
      blocks: [
        {
          kind: "text",
          text: `The source is ${PAPER}. Excess demand reverts to 5,000 MW, the price is 20 + 0.001 × excess demand, and filling gets three times dearer from the bottom of the store to the top. The paper does not state its discount rate; 1/2400 per hour is ours, and reproduces its figures to within 6 MW.`,
        },
        {
          kind: "chart",
          title: "Figure 2: thresholds against storage level",
          x: LEVEL_AXIS,
          y: DEMAND_AXIS,
          marks: paperLines(),
        },
        valueChart(independent, "money"),
      ],
    },
    {
      heading: "What one tank changes",
      blocks: [
        {
          kind: "text",
          text: `The paper solves each slice alone. Its discharge threshold rises with the level, so a low slice would empty while the slices above it are still full, which one tank cannot do. A tank's top slice holds back all those under it, and so it sells earlier: at ${formatNumber(tank.slices[99].dischargeAbove ?? 0, 0)} MW rather than ${formatNumber(independent.slices[99].dischargeAbove ?? 0, 0)}.`,
        },
        {
          kind: "chart",
          title: "One tank beside independent slices",
          x: LEVEL_AXIS,
          y: DEMAND_AXIS,
          marks: [...thresholdLines(levels, columnsOf(tank.slices), "one tank"), ...paperLines("independent", true)],
        },
        {
          kind: "table",
          caption: "The value of the empty store at 5,000 MW.",
          columns: [
            { label: "Slices" },
            ...["The paper's equations claim", "Its thresholds earn in one tank", "The best rule for one tank"].map(
              (label) => ({ label, digits: 3 }),
            ),
          ],
          rows: comparisons.map(({ slices, claimed, earned, optimum }) => [slices, claimed, earned, optimum]),
        },
      ],
    },
    {
      heading: "A merit-order curve",
      blocks: [
        {
          kind: "text",
          text: "On a stepped curve the smooth-fit equations have many roots, and the paper leaves open which to take. None is right alone: the best rule has several regions, and trades across each ramp that is steep enough to pay for its losses. The curve is ours.",
        },
        priceChart(meritOrder, "money"),
        regionsChart(meritOrder, "Regions of one tank on that curve"),
      ],
    },
  ];
}

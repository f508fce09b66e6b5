import type { Axis, Chart, Mark, Section } from "@penstock/report";
import type { SurfaceResult, ThresholdColumns } from "@penstock/sensitivity";
import { DEMAND_AXIS, THRESHOLDS, thresholdLines } from "@penstock/workflows/internal";
import { LEVEL_AXIS, PAPER } from "../switching/page.js";

const TEMPERATURE_AXIS: Axis = { label: "Temperature", unit: "°C" };
const SHIFTED_AXIS: Axis = { label: "Shifted demand", unit: "MW" };

export interface SensitivityFindings {
  /** As shares of the store, from 0 to 0.99. */
  levels: number[];
  traced: ThresholdColumns;
  marched: ThresholdColumns;
  /** Over `celsius` and `level`. */
  surface: SurfaceResult;
  /** The same thresholds in the shifted demand. */
  shifted: ThresholdColumns;
}

function chart(title: string, x: Axis, y: Axis, marks: Mark[], caption?: string): Chart {
  return { kind: "chart", title, caption, x, y, marks };
}

export function sensitivitySections({ levels, traced, marched, surface, shifted }: SensitivityFindings): Section[] {
  const percent = levels.map((level) => 100 * level);
  const { celsius, level } = surface.factors;
  /** The thresholds along one factor, where the other has a given value. */
  const cut = (
    columns: ThresholdColumns,
    fixed: Float64Array,
    value: number,
    of?: string,
    dashed?: boolean,
  ): Mark[] => {
    const kept = <T>(column: ArrayLike<T>): T[] => Array.from(column).filter((_, row) => fixed[row] === value);
    const x = fixed === level ? kept(celsius) : percent;
    return thresholdLines(
      x,
      { chargeBelow: kept(columns.chargeBelow), dischargeAbove: kept(columns.dischargeAbove) },
      of,
      dashed,
    );
  };
  const errors = (key: keyof ThresholdColumns): (number | null)[] =>
    traced[key].map((exact, i) => (exact === null || marched[key][i] === null ? null : marched[key][i] - exact));
  return [
    {
      heading: "Storage level",
      blocks: [
        {
          kind: "text",
          text: `The source is ${PAPER}. Each slice is solved alone, as there, with our discount rate of 1/2400 per hour.`,
        },
        chart("Figure 3: marching beside the exact thresholds", LEVEL_AXIS, DEMAND_AXIS, [
          ...thresholdLines(percent, traced, "exact"),
          ...thresholdLines(percent, marched, "marched", true),
        ]),
        chart(
          "The error of marching",
          LEVEL_AXIS,
          { label: "Marched less exact", unit: "MW" },
          thresholdLines(percent, { chargeBelow: errors("chargeBelow"), dischargeAbove: errors("dischargeAbove") }),
          "The paper's scheme (15)–(16), in steps of 1%. Adding a Newton correction to each step removes the error.",
        ),
      ],
    },
    {
      heading: "Temperature",
      blocks: [
        {
          kind: "text",
          text: "Cold adds (20 − T)² × (55 + (x + 40,000) / 1,500) MW to the excess demand x, and the price follows this shifted demand. The paper says that both thresholds rise as it gets colder. They do in the shifted demand, which the figures below use; in x they fall.",
        },
        chart("Figure 4: the first slice against temperature", TEMPERATURE_AXIS, SHIFTED_AXIS, cut(shifted, level, 0)),
        chart("The same thresholds before the shift", TEMPERATURE_AXIS, DEMAND_AXIS, cut(surface, level, 0)),
      ],
    },
    {
      heading: "Both together",
      blocks: [
        ...THRESHOLDS.map(({ key, label }) =>
          chart(`Figure 5: ${label.toLowerCase()}, over level and temperature`, LEVEL_AXIS, TEMPERATURE_AXIS, [
            {
              kind: "heatmap",
              x: level.map((share) => 100 * share),
              y: celsius,
              value: shifted[key],
              label: SHIFTED_AXIS.label,
              unit: "MW",
            },
          ]),
        ),
        chart("Figure 6: the first and last slices against temperature", TEMPERATURE_AXIS, SHIFTED_AXIS, [
          ...cut(shifted, level, 0, "first"),
          ...cut(shifted, level, levels[levels.length - 1], "last", true),
        ]),
        chart("Figure 7: storage level at 20 °C and at 5 °C", LEVEL_AXIS, SHIFTED_AXIS, [
          ...cut(shifted, celsius, 20, "20 °C"),
          ...cut(shifted, celsius, 5, "5 °C", true),
        ]),
      ],
    },
  ];
}

import type { EconomyResult, EconomySteps } from "@penstock/collocation";
import { type Axis, type Chart, formatNumber, type LineMark } from "@penstock/report";

type Surface = EconomyResult["surface"];

const WEATHER: Axis = { label: "Weather", unit: "share of renewable capacity" };
const ENERGY = "energy units";

export function policyCharts(surface: Surface): Chart[] {
  return [
    againstWeather(surface, surface.value, "Value function", { label: "Value", unit: "utility" }),
    againstWeather(surface, surface.nextStored, "Storage policy", {
      label: "Stored for the next period",
      unit: ENERGY,
    }),
    againstWeather(surface, surface.fossil, "Fossil policy", { label: "Fossil output", unit: ENERGY }),
  ];
}

export function errorCharts(surface: Surface): Chart[] {
  const chart = (errors: Float64Array, title: string, caption: string): Chart => {
    const percents = errors.map((error) => 100 * error);
    return { ...againstWeather(surface, percents, title, { label: "Error", unit: "% of consumption" }), caption };
  };
  return [
    chart(surface.bellmanResidual, "Bellman residual", "The right side of the Bellman equation, less the polynomial."),
    chart(
      surface.eulerError,
      "Euler-equation error",
      "The change in consumption that would meet the Euler equation. It is zero where the store is rightly empty or full.",
    ),
  ];
}

export function pathCharts(steps: EconomySteps): Chart[] {
  const titles = { stored: "Stored energy", fossil: "Fossil output", consumption: "Consumption" };
  return (["stored", "fossil", "consumption"] as const).map((name) => ({
    kind: "chart",
    title: `${titles[name]} on the paths`,
    x: { label: "Period", unit: null },
    y: { label: titles[name], unit: ENERGY },
    marks: [
      {
        kind: "band",
        label: "Nine paths in ten",
        color: "sky",
        x: steps.period,
        low: steps[`${name}Low`],
        high: steps[`${name}High`],
      },
      { kind: "line", label: "One path", color: "gray", x: steps.period, y: steps[`${name}Sample`] },
      { kind: "line", label: "Mean", color: "blue", x: steps.period, y: steps[`${name}Mean`] },
    ],
  }));
}

/** One line for each of four levels, from an empty store to a full one. */
function againstWeather({ stored, weather }: Surface, values: Float64Array, title: string, y: Axis): Chart {
  const levels = [...new Set(stored)];
  const shown = new Set([0, 1, 2, 3].map((third) => levels[Math.round((third * (levels.length - 1)) / 3)]));
  const marks = [...shown].map((level): LineMark => {
    const isAtLevel = (_: number, i: number): boolean => stored[i] === level;
    const label = `${formatNumber(Number(level.toPrecision(3)))} stored`;
    return { kind: "line", label, x: weather.filter(isAtLevel), y: values.filter(isAtLevel) };
  });
  return { kind: "chart", title, x: WEATHER, y, marks };
}

import type { Market } from "@penstock/market-data";
import { type PriceProcessFit, type Prosumers, prosumerSchema } from "@penstock/prosumer";
import { formatNumber, type Section } from "@penstock/report";
import { moneyUnit, timeAxis } from "../frame/page/market.js";
import type { Presentation } from "../frame/page/presentation.js";

/** Adds what the data says of drift and volatility, and whether the scenario used it. */
export function withCalibration(
  page: Presentation,
  fit: PriceProcessFit,
  scenario: Prosumers,
  market: Market,
): Presentation {
  const { warnings, means, ...estimates } = fit;
  const used = {
    driftPerYear: scenario.price.driftPerYear === fit.driftPerYear,
    volatility: scenario.price.volatility === fit.volatility,
  };
  const line = (name: string, key: keyof typeof used, error: number): string =>
    `${name} from the data: ${formatNumber(fit[key])} ± ${formatNumber(error)}${used[key] ? "" : `; the scenario's ${formatNumber(scenario.price[key])} is used instead`}`;
  const start = Array.from(means.startMs, (ms) => new Date(ms).toISOString());
  return {
    ...page,
    fields: { ...page.fields, calibration: { ...estimates, used, means: { start, price: means.price } } },
    warnings: [...warnings, ...defaultPrices(fit, scenario), ...(page.warnings ?? [])],
    lines: [
      line("Drift", "driftPerYear", fit.driftStandardError),
      line("Volatility", "volatility", fit.volatilityStandardError),
      `Volatility of the means, before correcting for averaging: ${formatNumber(fit.volatilityOfMeans)}`,
    ],
    sections: () => [...page.sections(), calibrationSection(fit, scenario, market)],
  };
}

/** The data sets no level, so the defaults may be in another currency and far from the user's market. */
function defaultPrices({ means, period }: PriceProcessFit, { price }: Prosumers): string[] {
  if (price.start !== prosumerSchema.parse({}).price.start) return [];
  return [
    `price.start is the default, ${price.start}, while the data's last whole ${period} averages ${formatNumber(means.price[means.price.length - 1])}. The data sets only drift and volatility: set price.start, retailPrice and lcoe for your market.`,
  ];
}

function calibrationSection(fit: PriceProcessFit, { price }: Prosumers, market: Market): Section {
  return {
    heading: "Drift and volatility from the data",
    blocks: [
      {
        kind: "chart",
        title: `The mean price of each ${fit.period}`,
        x: timeAxis(market),
        y: { label: "Price", unit: `${moneyUnit(market)}/MWh` },
        marks: [{ kind: "line", x: fit.means.startMs, y: fit.means.price, color: "blue" }],
      },
      {
        kind: "table",
        caption: `From ${formatNumber(fit.changeCount)} changes between means. Averaging hides a third of a Brownian motion's variance, so the volatility is that of the means times √(3/2).`,
        columns: ["Quantity", "Estimate", "Standard error", "Used"].map((label) => ({ label })),
        rows: [
          ["Drift per year", fit.driftPerYear, fit.driftStandardError, price.driftPerYear],
          ["Volatility per √year", fit.volatility, fit.volatilityStandardError, price.volatility],
          ["Volatility of the means, uncorrected", fit.volatilityOfMeans, null, null],
          ["Correlation of successive changes; 0.25 in the model", fit.autocorrelation, null, null],
        ],
      },
    ],
  };
}

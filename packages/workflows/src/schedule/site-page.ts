// The page of a store that shares its meter with a load or a generator. It leads with the saving.
import { type Battery, type SiteAccount, type SiteMonth, type SiteSteps, siteByMonth } from "@penstock/arbitrage";
import { type MarketWith, settle, tradedEnergy } from "@penstock/market-data";
import { formatNumber, renderCsv, type Section } from "@penstock/report";
import { durationText, moneyText, moneyUnit, timeColumns } from "../frame/page/market.js";
import { percent, toCents } from "../frame/page/numbers.js";
import type { Headline, Presentation } from "../frame/page/presentation.js";
import { type Plan, planSections, type Store } from "./plan-charts.js";
import { typicalDays } from "./typical-days.js";

export interface SitePlan extends Plan {
  site: SiteAccount;
  steps: Plan["steps"] & SiteSteps;
}

/** A site that mostly sells has an income, which is its bill with the other sign. */
interface Ledger {
  name: "Bill" | "Income";
  gain: "Saving" | "Gain";
  sign: 1 | -1;
}

export function presentSite(plan: SitePlan, store: Store, battery: Battery, market: MarketWith<"price">): Presentation {
  const { site } = plan;
  const ledger: Ledger =
    battery.site?.load === undefined
      ? { name: "Income", gain: "Gain", sign: -1 }
      : { name: "Bill", gain: "Saving", sign: 1 };
  const { operatingCost } = settle({ ...market, ...plan.steps });
  const months = (): SiteMonth[] => siteByMonth(battery, market, plan.steps);
  const money = (amount: number): string => moneyText(amount, market);
  const [before, after] = [site.billWithout, site.bill].map((bill) => money(ledger.sign * bill));
  const span = `${durationText(market)}${market.synthetic ? " of synthetic data" : ""}`;
  const wear = operatingCost > 0 ? `, and wear costs ${money(operatingCost)}` : "";
  return {
    title: `What a ${store.name} ${ledger.sign > 0 ? "saves" : "adds"} at this site`,
    lead:
      `This ${store.name} ${ledger.sign > 0 ? "saves" : "adds"} ${money(plan.profit)} in ${span}: ` +
      `the ${ledger.name.toLowerCase()} goes from ${before} to ${after}${wear}. ` +
      "That is with every price, load and hour of sun known in advance; without that foresight it is less.",
    figures: figuresOf(plan, store, ledger, market),
    fields: {
      ...plan,
      profit: toCents(plan.profit),
      operatingCost,
      site: { ...site, bill: toCents(site.bill), billWithout: toCents(site.billWithout) },
      steps: { ...timeColumns(market), price: market.price, ...plan.steps },
    },
    sections: () => [
      monthsSection(months(), ledger, market),
      ...typicalDays(plan.steps, market),
      ...planSections(plan, store, market),
    ],
    files() {
      const rows = months().map((row) => ({ ...row, bill: toCents(row.bill), billWithout: toCents(row.billWithout) }));
      const columns = Object.keys(rows[0]) as (keyof SiteMonth)[];
      return { "months.csv": renderCsv(Object.fromEntries(columns.map((key) => [key, rows.map((row) => row[key])]))) };
    },
  };
}

function figuresOf(
  { profit, site, steps }: SitePlan,
  store: Store,
  ledger: Ledger,
  market: MarketWith<"price">,
): Headline[] {
  const money = { unit: market.currency, digits: 2 };
  const generatedMWh = tradedEnergy({ hours: market.hours, powerMW: steps.generationMW }).soldMWh;
  const figures: (Headline | false)[] = [
    { label: ledger.gain, value: profit, ...money, best: "highest", note: "with perfect foresight" },
    { label: `${ledger.name} without the store`, value: ledger.sign * site.billWithout, ...money },
    { label: `${ledger.name} with it`, value: ledger.sign * site.bill, ...money },
    site.selfSufficiency !== null && {
      label: "Self-sufficiency",
      value: percent(site.selfSufficiency),
      unit: "%",
      digits: 1,
      note: `${formatNumber(site.importMWh)} MWh imported`,
    },
    generatedMWh > 0 && {
      label: "Curtailed",
      value: site.curtailedMWh,
      unit: "MWh",
      digits: 1,
      note: `of ${formatNumber(generatedMWh)} MWh of generation`,
    },
    { label: "Full cycles", value: store.cycles, digits: 1 },
  ];
  return figures.filter((figure) => figure !== false);
}

function monthsSection(
  months: readonly SiteMonth[],
  { name, gain, sign }: Ledger,
  market: MarketWith<"price">,
): Section {
  const x = months.map(({ month }) => month);
  const money = ["Without", "With", gain].map((label) => ({ label, unit: market.currency, digits: 2 }));
  const energy = ["Imported", "Exported", "Curtailed"].map((label) => ({ label, unit: "MWh", digits: 1 }));
  const hasLoad = months.some(({ selfSufficiency }) => selfSufficiency !== null);
  return {
    heading: `The ${name.toLowerCase()} by month`,
    blocks: [
      {
        kind: "chart",
        title: `${name} without the store and with it`,
        caption: sign > 0 ? "Imports less exports, with no standing charge. Below zero the site is paid." : undefined,
        x: { label: "Month", unit: null },
        y: { label: name, unit: moneyUnit(market) },
        marks: [
          {
            kind: "bars",
            x,
            y: months.map((row) => sign * row.billWithout),
            label: "Without the store",
            color: "gray",
          },
          { kind: "bars", x, y: months.map((row) => sign * row.bill), label: "With the store", color: "blue" },
        ],
      },
      {
        kind: "table",
        caption: `The ${gain.toLowerCase()} here is before wear.${hasLoad ? " Own supply is the self-sufficiency." : ""}`,
        columns: [
          { label: "Month" },
          ...money,
          ...energy,
          ...(hasLoad ? [{ label: "Own supply", unit: "%", digits: 0 }] : []),
        ],
        rows: months.map((row) => [
          row.month,
          ...[sign * row.billWithout, sign * row.bill, row.billWithout - row.bill],
          ...[row.importMWh, row.exportMWh, row.curtailedMWh],
          ...(hasLoad ? [percent(row.selfSufficiency)] : []),
        ]),
      },
    ],
  };
}

import type { Economy, EconomyResult } from "@penstock/collocation";
import { formatNumber, renderCsv, type Section } from "@penstock/report";
import { percentText } from "../frame/page/numbers.js";
import type { Presentation } from "../frame/page/presentation.js";
import { errorCharts, pathCharts, policyCharts } from "./charts.js";

export function presentEconomy(result: EconomyResult, economy: Economy): Presentation {
  const { surface, warnings, ...fields } = result;
  const { welfare, longRun, eulerError } = result;
  const equivalent = welfare.consumptionEquivalent;
  return {
    title: "Storing energy against random weather",
    lead: lead(result, economy),
    figures: [
      {
        label: "Welfare gain",
        value: equivalent === null ? null : 100 * equivalent,
        unit: "%",
        digits: 3,
        best: "highest",
        note: "of consumption, in every period",
      },
      { label: "Gain in utility", value: welfare.gain, note: "discounted, from an empty store" },
      {
        label: "Mean stored energy",
        value: longRun.meanStored,
        note: `standard error ${formatNumber(Number(longRun.standardErrors.stored.toPrecision(2)))}`,
      },
      { label: "Mean fossil output", value: longRun.meanFossil, note: "in the long run" },
      { label: "Largest Euler error", value: 100 * eulerError.max, unit: "%", digits: 3, note: "of consumption" },
    ],
    fields,
    warnings,
    sections: () => [policySection(result), pathSection(result, economy), accuracySection(result, economy)],
    files: () => ({ "surface.csv": renderCsv(surface) }),
  };
}

function lead({ welfare, longRun }: EconomyResult, { storageCapacity }: Economy): string {
  if (storageCapacity === 0) return "This economy has no storage, so fossil output and consumption follow the weather.";
  const worth =
    welfare.consumptionEquivalent === null
      ? "more than any proportional rise in consumption"
      : `as much as ${percentText(welfare.consumptionEquivalent, 2)} more consumption in every period`;
  return `Storage is worth ${worth}. In the long run the store is ${percentText(longRun.meanStored / storageCapacity, 0)} full on average; it is empty in ${percentText(longRun.shareEmpty, 0)} of periods and full in ${percentText(longRun.shareFull, 0)}.`;
}

function policySection({ surface, points }: EconomyResult): Section {
  const table = {
    kind: "table",
    title: "Chosen states",
    caption: "Set evaluateAt to choose others.",
    columns: ["Stored", "Weather", "Value", "Next stored", "Fossil", "Consumption"].map((label) => ({ label })),
    rows: points.map((at) => [at.stored, at.weather, at.value, at.nextStored, at.fossil, at.consumption]),
  } as const;
  return { heading: "Value and policies", blocks: [...policyCharts(surface), ...(points.length > 0 ? [table] : [])] };
}

function pathSection({ steps, policyRule }: EconomyResult, { simulation }: Economy): Section {
  const rule = `the least-squares rule, which is up to ${formatNumber(policyRule.largestError)} from the best level of storage`;
  const policy =
    simulation.policy === "fitted" ? `follow ${rule}` : `take the best choice in every period, not ${rule}`;
  const text = `${formatNumber(simulation.paths)} paths of simulated weather start with ${formatNumber(simulation.startStored)} stored. They ${policy}. The long run is their last three quarters.`;
  return { heading: "Simulated paths", blocks: [{ kind: "text", text }, ...pathCharts(steps)] };
}

function accuracySection({ surface, iterations, newtonSteps }: EconomyResult, { nodes }: Economy): Section {
  const fallback = iterations > newtonSteps ? ` and ${iterations - newtonSteps} of function iteration` : "";
  const text = `The solver took ${newtonSteps} ${newtonSteps === 1 ? "step" : "steps"} of Newton's method${fallback} on ${nodes.storage} × ${nodes.weather} nodes. The errors below are measured between the nodes, and more nodes shrink them.`;
  return { heading: "Accuracy", blocks: [{ kind: "text", text }, ...errorCharts(surface)] };
}

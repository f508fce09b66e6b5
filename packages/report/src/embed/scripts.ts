import type { Chart } from "../document.js";
import { PAGE_SCRIPT, PAGE_SCRIPT_HASH } from "../generated/page-script.js";
import { element } from "../markup.js";
import { withinBudget } from "./budget.js";
import { packCharts } from "./payload.js";

/** The elements that bring a page's charts to life, and the hash by which its policy allows that one script. */
export async function scriptsFor(charts: readonly Chart[]): Promise<{ html: string; hash: string } | undefined> {
  const carried = withinBudget(charts);
  if (!carried.some(Boolean)) return undefined;
  const data = element("script", { type: "application/json", id: "charts" }, await packCharts(carried));
  return { html: `${data}\n${element("script", {}, PAGE_SCRIPT)}`, hash: PAGE_SCRIPT_HASH };
}

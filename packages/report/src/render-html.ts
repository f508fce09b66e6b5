import type { ReportDocument } from "./document.js";
import { element } from "./markup.js";
import { bodyHtml, chartsOf } from "./page/body.js";
import { headHtml } from "./page/head.js";

/** Choices for `renderHtml`. */
export interface HtmlOptions {
  /**
   * Adds the charts' data and one script, so that time charts zoom and charts show their values. The page reads and
   * prints as before where scripts do not run. The default is false.
   */
  interactive?: boolean;
}

/**
 * A report as one HTML page with no requests, and no scripts unless asked. It suits phones, desktops and paper, light
 * or dark.
 *
 * @throws InputError if a part is missing, a table's row or a mark's column has the wrong length, or an axis has an unknown zone or an
 * impossible domain.
 */
export async function renderHtml(document: ReportDocument, options: HtmlOptions): Promise<string>;
// A signature of its own, and the last, so that `documents.map(renderHtml)` compiles.
/** A report as one HTML page with no scripts and no requests. */
export async function renderHtml(document: ReportDocument): Promise<string>;
export async function renderHtml(document: ReportDocument, options?: HtmlOptions): Promise<string> {
  const charts = chartsOf(document);
  const chartHtml = charts.length > 0 ? (await import("./page/chart.js")).chartHtml : () => "";
  const main = element("main", {}, bodyHtml(document, chartHtml));
  const scripts =
    options?.interactive && charts.length > 0
      ? await (await import("./embed/scripts.js")).scriptsFor(charts)
      : undefined;
  const body = element("body", {}, main, scripts?.html ?? "");
  return `<!doctype html>\n${element("html", { lang: "en" }, headHtml(document.title, scripts?.hash), "\n", body)}\n`;
}

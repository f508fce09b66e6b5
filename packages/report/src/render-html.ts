import { InputError } from "@penstock/numerics";
import type { Block, ReportDocument, Section } from "./document.js";
import { element, escapeText, textElement } from "./markup.js";
import { chartHtml } from "./page/chart.js";
import { figuresHtml } from "./page/figures.js";
import { headHtml } from "./page/head.js";
import { tableHtml } from "./page/table.js";

/**
 * A report as one HTML page with no scripts and no requests. It suits phones, desktops and paper, light or dark.
 *
 * @throws InputError if a table's row or a mark's column has the wrong length, or an axis has an unknown zone or an
 * impossible domain.
 */
export async function renderHtml(document: ReportDocument): Promise<string> {
  const header = element(
    "header",
    {},
    textElement("h1", document.title),
    textElement("p", document.lead, "lead"),
    figuresHtml(document.figures ?? []),
    noticesHtml(document.notices ?? []),
  );
  const sections = await Promise.all(document.sections.map(sectionHtml));
  const body = element("body", {}, element("main", {}, [header, ...sections].join("\n")));
  return `<!doctype html>\n${element("html", { lang: "en" }, headHtml(document.title), "\n", body)}\n`;
}

function noticesHtml(notices: readonly string[]): string {
  if (notices.length === 0) return "";
  const items = notices.map((notice) => textElement("p", notice));
  return element("div", { class: "notices", role: "note", "aria-label": "Notices" }, items.join(""));
}

async function sectionHtml({ heading, blocks }: Section): Promise<string> {
  const parts = await Promise.all(blocks.map(blockHtml));
  return element("section", {}, textElement("h2", heading), parts.join("\n"));
}

async function blockHtml(block: Block): Promise<string> {
  switch (block.kind) {
    case "text":
      return block.text
        .split(/\n\s*\n/)
        .map((paragraph) => textElement("p", paragraph.trim()))
        .join("");
    case "figures":
      return figuresHtml(block.figures);
    case "table":
      return tableHtml(block);
    case "code":
      return element(
        "figure",
        { class: "code" },
        textElement("h3", block.title),
        element("pre", {}, element("code", {}, escapeText(block.text))),
      );
    case "chart":
      return chartHtml(block);
    default:
      throw new InputError(
        `A block's kind must be text, figures, table, code or chart, not "${(block as Block).kind}"`,
      );
  }
}

import { InputError } from "@penstock/numerics";
import type { Block, Chart, ReportDocument, Section } from "../document.js";
import { element, escapeText, textElement } from "../markup.js";
import { figuresHtml } from "./figures.js";
import { tableHtml } from "./table.js";

/** A report's charts, in the order of the page. */
export function chartsOf(document: ReportDocument): Chart[] {
  if (!Array.isArray(document?.sections) || document.sections.some((section) => !Array.isArray(section?.blocks))) {
    throw new InputError("A report must be an object with a title and a list of sections, each with a list of blocks");
  }
  return document.sections.flatMap(({ blocks }: Section) => blocks.filter((block) => block?.kind === "chart"));
}

/** A report's header and sections. The caller says what stands for a chart. */
export function bodyHtml(document: ReportDocument, chartHtml: (chart: Chart) => string): string {
  const header = element(
    "header",
    {},
    textElement("h1", document.title),
    textElement("p", document.lead, "lead"),
    figuresHtml(document.figures ?? []),
    noticesHtml(document.notices ?? []),
  );
  const sections = document.sections.map(({ heading, blocks }) =>
    element("section", {}, textElement("h2", heading), blocks.map((block) => blockHtml(block, chartHtml)).join("\n")),
  );
  return [header, ...sections].join("\n");
}

function noticesHtml(notices: readonly string[]): string {
  if (notices.length === 0) return "";
  const items = notices.map((notice) => textElement("p", notice));
  return element("div", { class: "notices", role: "note", "aria-label": "Notices" }, items.join(""));
}

function blockHtml(block: Block, chartHtml: (chart: Chart) => string): string {
  switch (block?.kind) {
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
        `A block's kind must be text, figures, table, code or chart, not "${(block as Block)?.kind}"`,
      );
  }
}

export type * from "./document.js";
export { formatNumber } from "./format-number.js";
export { type CsvColumn, renderCsv, renderCsvChunks } from "./render-csv.js";
export { type HtmlOptions, renderHtml } from "./render-html.js";
export { renderSvg } from "./render-svg.js";
export { showReport } from "./show-report.js";

import { element, escapeText } from "../markup.js";
import { PALETTE, PAPER } from "../palette.js";
import { styleSheet } from "./style-sheet.js";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

/** The page's head. Its icon is inline, because a browser asks the server for one otherwise. Only a script with the given hash may run. */
export function headHtml(title: string, scriptHash?: string): string {
  const icon = element(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", viewBox: "0 0 16 16" },
    element("rect", { width: 16, height: 16, rx: 3, fill: PALETTE.blue.light }),
    element("path", { d: "M3 9h2v4H3zM7 3h2v10H7zM11 6h2v7h-2z", fill: PAPER.light }),
  );
  return element(
    "head",
    {},
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}${scriptHash ? `; script-src '${scriptHash}'` : ""}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    element("title", {}, escapeText(title)),
    `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(icon)}">`,
    element("style", {}, styleSheet(scriptHash !== undefined)),
  );
}

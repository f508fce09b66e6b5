import type { ReportDocument } from "../document.js";
import { bodyHtml, chartsOf } from "../page/body.js";
import { scopedStyleSheet } from "../page/style-sheet.js";
import { Board } from "./board.js";

const CLASS = "penstock-report";
const FOCUSABLE = "a,button,[tabindex]";
const mounted = new WeakMap<Element, { root: HTMLElement; board: Board }>();
let sheet: CSSStyleSheet | undefined;

/** Draws a report into an element. All is drawn before anything is replaced, so the page does not jump. */
export function mount(host: Element, report: ReportDocument): void {
  if (!sheet) {
    // Unlike a style element, this is allowed by every content security policy.
    sheet = new CSSStyleSheet();
    sheet.replaceSync(scopedStyleSheet(`.${CLASS}`));
  }
  if (!document.adoptedStyleSheets.includes(sheet)) document.adoptedStyleSheets.push(sheet);
  const root = mounted.get(host)?.root ?? Object.assign(document.createElement("div"), { className: CLASS });
  const board = mounted.get(host)?.board ?? new Board(root);
  mounted.set(host, { root, board });

  const next = document.createElement("div");
  next.innerHTML = bodyHtml(report, () => '<figure class="chart"></figure>');
  if (root.parentNode !== host) host.append(root);
  const figures = board.show(chartsOf(report));
  for (const [i, place] of next.querySelectorAll("figure.chart").entries()) place.replaceWith(figures[i]);

  const focused = [...root.querySelectorAll(FOCUSABLE)].indexOf(document.activeElement as Element);
  for (const other of [...host.childNodes]) if (other !== root) other.remove();
  root.replaceChildren(...next.childNodes);
  root.querySelectorAll<HTMLElement>(FOCUSABLE)[focused]?.focus({ preventScroll: true });
}

import type { ReportDocument } from "./document.js";

/**
 * Shows a report in an element of a browser's page, with charts that zoom and show their values. Call it again with
 * the same element for each new document: the zoom and the focus stay. It needs no inline style, script or request.
 *
 * @param element An HTML element with a width of its own. What it holds is replaced.
 * @throws InputError as `renderHtml` does. The last report then stays in view.
 */
export async function showReport(element: { innerHTML: string }, document: ReportDocument): Promise<void> {
  const { mount } = await import("./live/mount.js");
  mount(element as Element, document);
}

import type { Chart } from "./document.js";

/**
 * A chart as a stand-alone SVG file, with its title, legend and caption, on white.
 *
 * @throws InputError if a part is missing, a mark's columns differ in length, or an axis has an unknown zone or an impossible domain.
 */
export async function renderSvg(chart: Chart): Promise<string> {
  const { standaloneSvg } = await import("./chart/svg.js");
  return standaloneSvg(chart);
}

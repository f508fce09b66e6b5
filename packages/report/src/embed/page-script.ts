// The script of an interactive page. scripts/build-page-script.mjs bundles it.
import { Board } from "../live/board.js";
import { unpackCharts } from "./payload.js";

unpackCharts(document.getElementById("charts")?.textContent ?? "").then((charts) => {
  const stills = [...document.querySelectorAll("figure.chart")].filter((_, i) => charts[i]);
  const figures = new Board(document.querySelector("section") as HTMLElement).show(
    charts.filter((chart) => chart !== null),
  );
  for (const [i, still] of stills.entries()) still.replaceWith(figures[i]);
});

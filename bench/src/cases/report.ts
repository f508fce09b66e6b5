import { type Chart, renderHtml } from "@penstock/report";
import type { BenchCase, Contender, MarketMaker } from "../case.js";

/** A line and an area over five-minute steps. Its answer is the length of the page. */
function page(name: string, market: MarketMaker, days: number): Contender {
  const { startMs: x, price, windMW, zone } = market(days, 5);
  const chart = (kind: "line" | "area", y: Float64Array): Chart => ({
    kind: "chart",
    title: kind,
    x: { label: "Time", unit: null, scale: "time", zone },
    y: { label: "Value", unit: null },
    marks: [{ kind, x, y, step: true }],
  });
  const sections = [{ heading: name, blocks: [chart("line", price), chart("area", windMW)] }];
  return { name, run: async () => (await renderHtml({ title: name, sections }, { interactive: true })).length };
}

export const cases: BenchCase[] = [
  {
    title: "An interactive report of ten years of five-minute steps",
    target: { ceiling: 15, aim: 10 },
    prepare: (market) => ({
      subject: page("ten years", market, 3650),
      peer: page("one year", market, 365),
      agreement: null,
    }),
  },
];

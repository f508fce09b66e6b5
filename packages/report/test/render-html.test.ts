import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { type Block, type Cell, renderHtml, renderSvg } from "../src/index.js";
import { chartOf, column } from "./charts.js";

async function pageOf(...blocks: Block[]) {
  return parseHTML(await renderHtml({ title: "Report", sections: [{ heading: "Section", blocks }] })).document;
}

function tableOf(row: Cell[]): Block {
  return { kind: "table", title: "Table", columns: row.map(() => ({ label: "Column" })), rows: [row] };
}

test("users' text stays text in every place that takes it", async () => {
  const text = '"><img src=x>&lt;\u0001';
  const axis = { label: text, unit: text };
  const chart = {
    ...chartOf(
      [
        { kind: "bars", x: [text], y: [1], label: text },
        { kind: "rule", y: 0.5, label: text },
        { kind: "heatmap", x: [text], y: [1], value: [1], label: text, unit: text },
      ],
      axis,
      axis,
    ),
    title: text,
    caption: text,
  };
  const blocks: Block[] = [
    chart,
    { kind: "text", text },
    { kind: "code", title: text, text },
    {
      kind: "table",
      title: text,
      caption: text,
      columns: column(6, () => axis),
      rows: [column(6, (i) => (i ? text : { text, href: text }))],
    },
  ];
  const figures = [{ ...axis, value: text, note: text }];
  const html = await renderHtml({
    title: text,
    lead: text,
    notices: [text],
    figures,
    sections: [{ heading: text, blocks }],
  });

  for (const markup of [html, await renderSvg(chart)]) {
    expect(markup).not.toContain("<img");
    expect(markup).not.toContain("\u0001");
  }
  const { document } = parseHTML(html);
  const inChart = [".legend span", '[data-mark="x-axis tick label"] text', "svg svg text"];
  for (const selector of ["h1", ".lead", ".notices p", "dt", "h2", "h3", "td", "code", "figcaption", ...inChart]) {
    expect(document.querySelector(selector)?.textContent).toBe(text.replace("\u0001", "\ufffd"));
  }
});

test.each(["https://example.com/a", "//example.com", "javascript:void(0)", "\\\\example.com", "/top"])(
  "the link %s stays beside the report",
  async (href) => {
    const link = (await pageOf(tableOf([{ text: "link", href }]))).querySelector("a");
    expect(new URL(link?.getAttribute("href") ?? "", "file:///out/index.html").href).toMatch(
      /^file:\/\/\/out\/(?!index)/,
    );
  },
);

test("a page has a policy, an inline icon, and each chart labelled at two sizes", async () => {
  const page = await pageOf(chartOf([{ kind: "line", x: [1, 2], y: [3, 4] }], {}, { label: "Power", unit: "MW" }));
  expect(page.querySelector("meta[http-equiv]")?.getAttribute("content")).toContain("default-src 'none'");
  expect(
    [...page.querySelectorAll("script,[src],[href]")].map((node) => node.getAttribute("href")?.slice(0, 5)),
  ).toEqual(["data:"]);
  const drawings = [...page.querySelectorAll("figure.chart > svg[role=img]")];
  expect(drawings.map((svg) => svg.getAttribute("class"))).toEqual(["wide", "narrow"]);
  for (const svg of drawings) expect(svg.textContent).toContain("Power (MW)");
});

test("cells read as people expect, and close numbers stay apart", async () => {
  const page = await pageOf(tableOf([139.987, 139.9612, true, null]));
  expect([...page.querySelectorAll("td")].map((cell) => cell.textContent)).toEqual(["139.987", "139.961", "yes", "–"]);
});

test("only a table too wide for a phone becomes a list there", async () => {
  const page = await pageOf(tableOf(column(3, () => 123456)), tableOf(column(8, () => 123456)));
  expect([...page.querySelectorAll("table")].map((table) => table.className)).toEqual(["", "stacked"]);
});

test("a missing report, chart, axis or column is refused, and named", async () => {
  const chart = chartOf([]);
  const refusals = [
    [renderHtml(undefined as never), /list of sections/],
    [renderHtml({ title: "T", sections: [{ heading: "H" }] } as never), /list of blocks/],
    [renderSvg(undefined as never), /A chart must be an object/],
    [renderSvg({ ...chart, y: undefined } as never), /the axes x and y/],
    [renderSvg(chartOf([{ kind: "line", x: [1] } as never])), /Mark 1 .* y is no column/],
    [renderSvg(chartOf([{ kind: "pie" } as never])), /unknown kind "pie"/],
  ] as const;
  const named = (message: RegExp) => ({ name: "InputError", message: expect.stringMatching(message) });
  await Promise.all(refusals.map(([promise, message]) => expect(promise).rejects.toMatchObject(named(message))));
});

test("a short row and an unknown block are refused", async () => {
  await expect(pageOf({ kind: "table", title: "T", columns: [{ label: "A" }], rows: [[]] })).rejects.toThrow(
    /Row 1 of the table "T"/,
  );
  await expect(pageOf({ kind: "image" } as never)).rejects.toThrow(/not "image"/);
});

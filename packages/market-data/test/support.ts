import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";
import { type DataFile, type MarketOptions, readMarket } from "../src/index.js";

/** A file of these lines. */
export function file(lines: string | string[], name = "data.csv"): DataFile {
  return { name, bytes: strToU8([lines].flat().join("\n")) };
}

/** Reads lines for their price. */
export function readPrices(lines: string | string[], options: MarketOptions = {}) {
  return readMarket([file(lines)], { ...options, required: ["price"] });
}

/** Hourly rows from midnight UTC on 13 January 2024. */
export function hourly(header: string, ...cells: (string | number)[]): string[] {
  const delimiter = /[;\t]/.exec(header)?.[0] ?? ",";
  return [header, ...cells.map((cell, hour) => `2024-01-13T${String(hour).padStart(2, "0")}:00Z${delimiter}${cell}`)];
}

/** Checks that a market has consecutive steps of this many minutes from this instant. */
export function expectSteps(market, start: string, minutes: number, count: number): void {
  expect([...market.startMs].map((ms) => new Date(ms).toISOString())).toEqual(
    Array.from({ length: count }, (_, t) => new Date(Date.parse(start) + t * minutes * 60_000).toISOString()),
  );
  expect([...market.hours]).toEqual(Array(count).fill(minutes / 60));
}

type Cell = string | number | Date | { time: number } | null;

/** An xlsx workbook with inline strings, and date cells for dates and for times given as fractions of a day. */
export function workbook(sheets: Record<string, Cell[][]>, rowsXml = ""): DataFile {
  const cellXml = (cell: Cell, at: string): string => {
    if (cell === null) return "";
    if (typeof cell === "string") return `<c r="${at}" t="inlineStr"><is><t>${cell}</t></is></c>`;
    if (typeof cell === "number") return `<c r="${at}"><v>${cell}</v></c>`;
    return `<c r="${at}" s="1"><v>${cell instanceof Date ? cell.getTime() / 86_400_000 + 25_569 : cell.time}</v></c>`;
  };
  const names = Object.keys(sheets);
  const types = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${types}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Type="${types}/worksheet" Target="worksheets/sheet${i}.xml"/>`).join("")}<Relationship Id="s" Type="${types}/styles" Target="styles.xml"/></Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs count="2"><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
  };
  for (const [i, name] of names.entries()) {
    const rows = sheets[name].map(
      (row, r) => `<row r="${r + 1}">${row.map((cell, c) => cellXml(cell, `${"ABCDEFGH"[c]}${r + 1}`)).join("")}</row>`,
    );
    parts[`xl/worksheets/sheet${i}.xml`] = `<worksheet><sheetData>${rows.join("")}${rowsXml}</sheetData></worksheet>`;
  }
  return {
    name: "book.xlsx",
    bytes: zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))),
  };
}

/** A market's warnings, but for those about assumed units, which most short fixtures earn. */
export function otherWarnings({ warnings }): string[] {
  return warnings.filter((warning) => !warning.includes("--unit"));
}

/** A made-up file from the folder of fixtures. */
export function fixture(name: string): DataFile {
  return { name, bytes: readFileSync(new URL(`fixtures/${name}`, import.meta.url)) };
}

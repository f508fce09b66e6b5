// A million separate strings take several times the memory of their text, and each keeps alive the piece of the file
// that it was cut from. So a column's cells are joined in blocks, and cut apart again one block at a time.

/** A column of text. Reading it in order is quick. */
export interface Cells {
  readonly length: number;
  at(row: number): string;
}

const BLOCK = 256;
const BETWEEN = "\0";

/** Cells that are added one by one. */
export class PackedCells implements Cells {
  length = 0;
  private readonly blocks: (string | string[])[] = [];
  private last: string[] = [];
  private open: readonly string[] = [];
  private openAt = -1;

  push(cell: string): void {
    this.length++;
    if (this.last.push(cell) < BLOCK) return;
    this.blocks.push(this.last.some((text) => text.includes(BETWEEN)) ? this.last : this.last.join(BETWEEN));
    this.last = [];
  }

  at(row: number): string {
    const index = Math.floor(row / BLOCK);
    if (index >= this.blocks.length) return this.last[row - this.blocks.length * BLOCK] ?? "";
    if (index !== this.openAt) {
      const block = this.blocks[index];
      [this.open, this.openAt] = [typeof block === "string" ? block.split(BETWEEN) : block, index];
    }
    return this.open[row % BLOCK];
  }
}

/** A list of texts as cells. */
export function cellsOf(texts: readonly string[]): Cells {
  return { length: texts.length, at: (row) => texts[row] };
}

/** Cells that are changed as they are read. */
export function mapCells(cells: Cells, change: (cell: string, row: number) => string): Cells {
  return { length: cells.length, at: (row) => change(cells.at(row), row) };
}

/** The first row whose cell passes a test, or −1. */
export function findCell(cells: Cells, test: (cell: string, row: number) => unknown): number {
  for (let row = 0; row < cells.length; row++) if (test(cells.at(row), row)) return row;
  return -1;
}

/** A number for each cell. */
export function numbersOf(cells: Cells, read: (cell: string, row: number) => number): Float64Array {
  return new Float64Array(cells.length).map((_, row) => read(cells.at(row), row));
}

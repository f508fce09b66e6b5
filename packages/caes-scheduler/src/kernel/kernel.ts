/** Which code runs the lattice's inner loops: WebAssembly SIMD, or its twin in plain JavaScript. */
export type KernelName = "simd" | "scalar";

/** The kernels work on tiles of this many neighbouring nodes. */
export const TILE = 16;

/** The inner loops of one backward step, and the memory that they work in. Places are indices into `memory`. */
export interface Kernel {
  readonly memory: Float64Array;
  /**
   * `out[i] = max over k < moves of gain·power[i][k] + next[i + min(k·apart, span)]` for `tiles` tiles of nodes. A power
   * of NaN is a move that cannot be made. The table holds, tile by tile and then move by move, the powers of a tile's nodes.
   *
   * @param firstTile The first node's tile, counted from the start of the table.
   * @param sharing Each tile of the table serves 2^sharing tiles of nodes.
   * @param finiteFrom The values are −∞ before this place and from `finiteTo` on, so moves that land there are skipped.
   * In a narrow corridor that is most of them.
   */
  bestMoves(
    out: number,
    next: number,
    table: number,
    moves: number,
    apart: number,
    span: number,
    gain: number,
    firstTile: number,
    tiles: number,
    sharing: number,
    finiteFrom: number,
    finiteTo: number,
  ): void;
  /**
   * Three rows lie `stride` apart from `out`. The last two come in as the values of compressing and of generating. They
   * go out as the values of a plant that was off, compressing and generating in the step before.
   */
  bestModes(
    out: number,
    stride: number,
    idle: number,
    nodes: number,
    compressorStart: number,
    turbineStart: number,
  ): void;
}

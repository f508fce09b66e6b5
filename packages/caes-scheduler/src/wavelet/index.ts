export type { WaveletOptions } from "./settings.js";

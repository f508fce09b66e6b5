export type { MapOptions } from "./create-map.js";

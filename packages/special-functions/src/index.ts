export { betaDensity } from "./beta-density.js";
export type { LogValue } from "./cylinder/expansion.js";
export { logGamma } from "./log-gamma.js";
export {
  logParabolicCylinderD,
  logParabolicCylinderDDerivative,
  logScaledParabolicCylinderD,
  parabolicCylinderD,
  parabolicCylinderDDerivative,
} from "./parabolic-cylinder.js";

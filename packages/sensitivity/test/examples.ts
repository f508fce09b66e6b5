import { solveRule, switchingProblem } from "@penstock/switching-control";

export const { fundamentals } = switchingProblem({});
export const level = { charge: (z) => 1 + 2 * z };
export const levels = Array.from({ length: 100 }, (_, i) => i / 100);

/** The paper's payoffs at a temperature, before the storage level multiplies them. */
export const atTemperature = ({ celsius }) => switchingProblem({ temperature: { celsius } }).payoffs;
export const paper = { fundamentals, payoffs: atTemperature({ celsius: 20 }), separable: { level } };

export const onCurve = (points) => switchingProblem({ price: { kind: "curve", points } }).payoffs;

/** A solve from cold, with the cost and the income multiplied. */
export function direct(payoffs, onCharge = 1, onDischarge = 1, process = fundamentals) {
  const scaled = {
    chargeCost: (x) => onCharge * payoffs.chargeCost(x, 0),
    dischargeIncome: (x) => onDischarge * payoffs.dischargeIncome(x, 0),
    kinks: payoffs.kinks,
  };
  return solveRule({ fundamentals: process, payoffs: scaled }).slices[0];
}

/** The largest distance between columns of thresholds and a list of slices; infinite if only one has a threshold. */
export function largestGap(columns, slices, keys = ["chargeBelow", "dischargeAbove"]) {
  const gap = (a, b) => (a === b ? 0 : a === null || b === null ? Infinity : Math.abs(a - b));
  return Math.max(...keys.flatMap((key) => slices.map((slice, i) => gap(columns[key][i], slice[key]))));
}

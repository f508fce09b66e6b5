// The collocation equations Ψc = T(c), where T maximises at every node. T sees the coefficients c only through their
// mean w over the observed shocks, so it is enough to solve the equations' own mean, which has one unknown for each
// node of the moving states. Newton's method takes the same steps in w as it would on the whole system.
import { LuDecomposition, Matrix } from "ml-matrix";
import { type ChebyshevAxis, chebyshevGrid } from "../chebyshev/axis.js";
import { chebyshevBasis, fillBasis } from "../chebyshev/basis.js";
import { fitter, projection } from "../chebyshev/fit.js";
import { type ChebyshevSeries, sumSeries } from "../chebyshev/series.js";
import type { BellmanProblem, Shock } from "./problem.js";
import { type BellmanChoice, products, Stage } from "./stage.js";

/** Residuals below this share of the values are taken for rounding. */
const ROUNDING = 256 * Number.EPSILON;

/** One maximisation at every node. */
export interface Sweep {
  /** The coefficients w of the expected value that it maximised against. */
  expected: Float64Array;
  /** The best choice at each node. Values leave out the discounted constant w₀. */
  choices: BellmanChoice[];
  /** The mean of T(c) − Ψc over the observed shocks, at each node of the moving states. */
  residuals: Float64Array;
  /** How large rounding alone could make a residual. */
  rounding: number;
}

export class Equations {
  readonly axes: ChebyshevAxis[];
  readonly stage: Stage;
  private readonly nodes: number[][];
  private readonly stateNodes: number[][];
  private readonly shockWeights: number[];
  private readonly fitStates: (values: Float64Array) => Float64Array;

  constructor(private readonly problem: BellmanProblem) {
    const { states, observedShocks = [] } = problem;
    this.axes = [...states, ...observedShocks].map(({ low, high, nodes }) => ({ low, high, nodes }));
    this.stage = new Stage(problem);
    this.nodes = chebyshevGrid(this.axes);
    this.stateNodes = chebyshevGrid(states);
    this.shockWeights = products(observedShocks.map((axis) => interpolantWeights(axis, axis.distribution)));
    this.fitStates = fitter(states);
  }

  sweep(expected: Float64Array): Sweep {
    const { problem, shockWeights } = this;
    const shape = { axes: problem.states, coefficients: expected.with(0, 0) };
    const choices = this.nodes.map(this.stage.chooser(shape));
    const levelPerPeriod = (1 - problem.discountFactor) * expected[0];
    const residuals = new Float64Array(expected.length);
    let largest = 0;
    for (let i = 0, node = 0; i < residuals.length; i++) {
      let mean = 0;
      let size = 0;
      for (const weight of shockWeights) {
        const term = weight * choices[node++].value;
        mean += term;
        size += Math.abs(term);
      }
      residuals[i] = mean - sumSeries(shape, this.stateNodes[i]) - levelPerPeriod;
      largest = Math.max(largest, size);
    }
    return { expected, choices, residuals, rounding: ROUNDING * largest };
  }

  /** The change in w that function iteration makes: Ψ⁻¹T(c) − c. */
  iterationStep({ residuals }: Sweep): Float64Array {
    return this.fitStates(residuals);
  }

  /**
   * The change in w that Newton's method makes, or nothing if its matrix is singular. By the envelope theorem the
   * controls may be held still, so the Jacobian of T is the discounted expected basis at the next states.
   */
  newtonStep({ choices, residuals }: Sweep): Float64Array | undefined {
    const { states, discountFactor } = this.problem;
    const basis = new Float64Array(residuals.length);
    let node = 0;
    const rows = this.stateNodes.map((stateNode) => {
      const row = chebyshevBasis(states, stateNode);
      for (const weight of this.shockWeights) {
        for (const { shocks, probability } of this.stage.outcomes) {
          fillBasis(states, this.stage.next(this.nodes[node], choices[node].control, shocks), basis);
          const share = discountFactor * weight * probability;
          for (let k = 1; k < row.length; k++) row[k] -= share * basis[k];
        }
        node++;
      }
      row[0] = 1 - discountFactor;
      return row;
    });
    const factors = new LuDecomposition(new Matrix(rows));
    if (factors.isSingular()) return undefined;
    const step = Float64Array.from(factors.solve(Matrix.columnVector(residuals)).getColumn(0));
    return step.every(Number.isFinite) ? step : undefined;
  }

  /** The series c that interpolates a sweep's values on all axes. */
  valueFunction({ choices, expected }: Sweep): ChebyshevSeries {
    const coefficients = fitter(this.axes)(new Float64Array(choices.map(({ value }) => value)));
    coefficients[0] += this.problem.discountFactor * expected[0];
    return { axes: this.axes, coefficients };
  }

  /** How far a sweep's controls send any state off its axis, as a share of the axis. */
  overshoot({ choices }: Sweep): number {
    const stage = new Stage(this.problem);
    this.nodes.forEach((node, i) => {
      for (const { shocks } of stage.outcomes) stage.next(node, choices[i].control, shocks);
    });
    return stage.overshoot;
  }
}

/** Weights on the axis's nodes that give the distribution's mean of the polynomial through them. */
function interpolantWeights(axis: ChebyshevAxis, { nodes, weights }: Shock): Float64Array {
  const basis = new Float64Array(axis.nodes);
  const moments = new Float64Array(axis.nodes);
  for (let i = 0; i < nodes.length; i++) {
    fillBasis([axis], [nodes[i]], basis);
    for (let k = 0; k < basis.length; k++) moments[k] += weights[i] * basis[k];
  }
  const rows = projection(axis.nodes, axis.nodes);
  return moments.map((_, node) => rows.reduce((sum, row, k) => sum + moments[k] * row[node], 0));
}

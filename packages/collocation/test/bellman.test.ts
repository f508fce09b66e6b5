import { ConvergenceError, InputError } from "@penstock/numerics";
import { expect, test } from "vitest";
import { bellmanPolicy, economyProblem, evaluateChebyshev, solveBellman } from "../src/index.js";

const [share, discountFactor] = [0.3, 0.95];
const shock = { nodes: [-0.1, 0, 0.2], weights: [0.3, 0.5, 0.2] };
const meanShock = 0.01;
const saving = share * discountFactor;

/** Brock and Mirman's model: output e^z·k^share, log utility, and a share `saving` of output is saved. */
const valueOfOutput = (output) =>
  Math.log(output) / (1 - saving) +
  (Math.log(1 - saving) + (saving * Math.log(saving) + discountFactor * meanShock) / (1 - saving)) /
    (1 - discountFactor);

/** Output is the state, and the shock strikes after the choice. */
const growth = {
  states: [{ low: 0.3, high: 1.2, nodes: 20 }],
  shocks: [shock],
  discountFactor,
  controlBounds: ([output]) => [[0.03, Math.min(output, 0.9)]],
  reward: ([output], [saved]) => Math.log(output - saved),
  transition: (_, [saved], [z]) => [Math.exp(z) * saved ** share],
};

test.each([
  { method: "newton" },
  { method: "function-iteration" },
  { method: "function-iteration", levelCorrected: true },
])("%j finds the growth model's closed form", (options) => {
  const solved = solveBellman(growth, { ...options, tolerance: 1e-8 });
  for (const output of [0.3, 0.55, 1.2]) {
    const { value, control } = bellmanPolicy(growth, solved)([output]);
    expect(value).toBeCloseTo(valueOfOutput(output), 7);
    expect(evaluateChebyshev(solved.valueFunction, [output])).toBeCloseTo(valueOfOutput(output), 7);
    expect(control[0]).toBeCloseTo(saving * output, 6);
  }
  expect(solved.residual).toBeLessThan(1e-9);
  expect(solved.warnings).toEqual([]);
  if (options.method === "newton") expect(solved.iterations).toBeLessThan(9);
  else expect(solved.newtonSteps).toBe(0);
});

test("the level's correction shortens function iteration, and is refused with Newton's method", () => {
  const steps = (levelCorrected) => solveBellman(growth, { method: "function-iteration", levelCorrected }).iterations;
  expect(steps(true)).toBeLessThan(steps(false) / 4);
  expect(() => solveBellman(growth, { levelCorrected: true })).toThrow(
    /^levelCorrected must be left out unless method/,
  );
});

test("an observed shock gives the same closed form, with Newton's steps on the whole system", () => {
  const z = { low: -0.1, high: 0.2, nodes: 8 };
  const common = {
    discountFactor,
    controlBounds: () => [[0.1, 0.3]],
    reward: ([capital, z], [saved]) => Math.log(Math.exp(z) * capital ** share - saved),
  };
  const capital = { low: 0.1, high: 0.3, nodes: 16 };
  const reduced = solveBellman({
    ...common,
    states: [capital],
    observedShocks: [{ ...z, distribution: shock }],
    transition: (_, saved) => saved,
  });
  const whole = solveBellman({
    ...common,
    states: [capital, z],
    shocks: [shock],
    transition: (_, [saved], [next]) => [saved, next],
  });
  const exact = valueOfOutput(Math.exp(0.15) * 0.17 ** share);
  for (const { valueFunction } of [reduced, whole])
    expect(evaluateChebyshev(valueFunction, [0.17, 0.15])).toBeCloseTo(exact, 7);
  expect(Math.max(reduced.residual, whole.residual)).toBeLessThan(1e-8);
  expect(reduced.iterations).toBe(whole.iterations);
});

test("the residual between the nodes shows when they are too few", () => {
  expect(solveBellman({ ...growth, states: [{ ...growth.states[0], nodes: 3 }] }).residual).toBeGreaterThan(0.01);
});

test("the built-in search over two controls agrees with the economy's own maximiser", () => {
  const problem = economyProblem({ fossil: { min: 0.55 } });
  const general = { ...problem, maximizer: undefined };
  const [ours, searched] = [problem, general].map((each) => bellmanPolicy(each, solveBellman(each)));
  for (const state of [
    [0, 0],
    [0.2, 0.5],
    [0.5, 1],
  ]) {
    expect(searched(state).value).toBeCloseTo(ours(state).value, 7);
    expect(searched(state).control).toEqual(ours(state).control.map((x) => expect.closeTo(x, 5)));
  }
  expect(searched([0.5, 1]).control).toEqual([0.5, 0.55]);
});

test.each([{}, { fossil: { linearCost: 1.2, quadraticCost: 0 } }])(
  "the economy's maximiser finds the best of several peaks under %o",
  (options) => {
    const problem = economyProblem(options);
    const expectedValue = {
      axes: [{ low: 0, high: 0.5, nodes: 9 }],
      coefficients: [0, 0.25, -0.01, 0, 0, 0.01, 0, 0, -0.008],
    };
    const choose = bellmanPolicy({ ...problem, states: expectedValue.axes }, { expectedValue });
    for (let weather = 0; weather <= 1; weather += 0.125) {
      let best = -Infinity;
      for (let level = 0; level <= 0.5; level += 1 / 512) {
        const later = 0.99 * evaluateChebyshev(expectedValue, [level]);
        for (let fossil = 0.1; fossil <= 1.5; fossil += 0.005)
          best = Math.max(best, problem.reward([0.2, weather], [level, fossil]) + later);
      }
      expect(choose([0.2, weather]).value).toBeGreaterThan(best - 1e-12);
      expect(choose([0.2, weather]).value).toBeLessThan(best + 1e-3);
    }
  },
);

test("function iteration takes over when a Newton step does not help, and the answer is the same", () => {
  const problem = economyProblem({ riskAversion: 5, storageCapacity: 10, retention: 1 });
  const solved = solveBellman(problem);
  const iterated = solveBellman(problem, { method: "function-iteration" });
  expect(solved.iterations).toBeGreaterThan(solved.newtonSteps);
  expect(Array.from(solved.expectedValue.coefficients)).toEqual(
    Array.from(iterated.expectedValue.coefficients, (value) => expect.closeTo(value, 6)),
  );
});

test("a state that leaves its axis draws a warning", () => {
  const { warnings } = solveBellman({ ...growth, states: [{ low: 0.3, high: 0.55, nodes: 8 }] });
  expect(warnings).toEqual([expect.stringContaining("Widen the axis")]);
});

test("running out of iterations is an error, and an aborted signal stops the solver", () => {
  expect(() => solveBellman(growth, { maxIterations: 2 })).toThrow(ConvergenceError);
  expect(() => solveBellman(growth, {}, { signal: AbortSignal.abort(new Error("stop")) })).toThrow("stop");
});

test.each([
  [/discountFactor/, { discountFactor: 1 }],
  [/weights must sum to 1/, { shocks: [{ nodes: [0], weights: [2] }] }],
  [/reward is NaN at state/, { controlBounds: () => [[0.03, 2]] }],
  [/No control with a finite reward/, { reward: () => -Infinity }],
  [/controlBounds must give/, { controlBounds: () => [0, 1] }],
  [/result of transition/, { transition: () => 0.5 }],
  [/limit is 2500/, { states: Array(2).fill({ low: 0, high: 1, nodes: 51 }) }],
  [/nodes outside/, { observedShocks: [{ low: 0, high: 1, nodes: 3, distribution: shock }] }],
])("a malformed problem is refused: %s", (message, changes) => {
  expect(() => solveBellman({ ...growth, ...changes })).toThrow(message);
});

test("a policy needs a problem and its solution", () => {
  for (const given of [[], [growth], [growth, {}]]) expect(() => bellmanPolicy(...given)).toThrow(InputError);
});

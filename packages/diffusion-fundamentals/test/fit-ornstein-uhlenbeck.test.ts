import { expect, test } from "vitest";
import { fitOrnsteinUhlenbeck, simulateDiffusion } from "../src/index.js";
import { keepSamples, mean } from "./processes.js";

const process = { speedPerHour: 0.2, mean: -300, volatility: 50 };
const path = simulateDiffusion({ process, stepCount: 120_000, seed: 5 });
const indices = Array.from(path.x.keys());

function expectProcess(fit) {
  expect(Math.abs(fit.process.speedPerHour / 0.2 - 1)).toBeLessThan(0.05);
  expect(Math.abs(fit.process.mean + 300)).toBeLessThan(4);
  expect(Math.abs(fit.process.volatility / 50 - 1)).toBeLessThan(0.015);
  expect(fit.warnings).toEqual([]);
}

test("on even steps it is the least-squares autoregression", () => {
  const [before, after] = [path.x.slice(0, -1), path.x.slice(1)];
  const [from, to] = [mean(before), mean(after)];
  const kept = mean(before.map((x, t) => (x - from) * (after[t] - to))) / mean(before.map((x) => (x - from) ** 2));
  const fit = fitOrnsteinUhlenbeck({}, path);
  expect(fit.lagHours).toBe(1);
  expect(fit.process.speedPerHour / -Math.log(kept)).toBeCloseTo(1, 5);
  expect(fit.process.mean).toBeCloseTo((to - kept * from) / (1 - kept), 5);
  expectProcess(fit);
});

test("long and mixed steps cause no bias", () => {
  expectProcess(
    fitOrnsteinUhlenbeck(
      {},
      keepSamples(
        path,
        indices.filter((t) => t < 50_000 || t % 6 === 0),
        false,
      ),
    ),
  );
  expectProcess(
    fitOrnsteinUhlenbeck(
      {},
      keepSamples(
        path,
        indices.filter((t) => Math.sin(t * t) > 0),
        false,
      ),
    ),
  );
  expectProcess(fitOrnsteinUhlenbeck({ lagHours: 4 }, path));
});

test("the jump across a gap is not a move", () => {
  const { startMs, ...joined } = keepSamples(
    path,
    indices.filter((t) => t % 12 < 6),
    true,
  );
  expectProcess(fitOrnsteinUhlenbeck({}, { ...joined, startMs }));
  expect(fitOrnsteinUhlenbeck({}, joined).process.volatility).toBeGreaterThan(55);
});

test("a smooth daily cycle gives the same speed whatever its sampling", () => {
  const speed = (step) => {
    const hours = new Float64Array(4000 / step).fill(step);
    const x = hours.map((_, t) => Math.sin((Math.PI * t * step) / 12) + 0.5 * Math.sin((t * step) / 17));
    const fit = fitOrnsteinUhlenbeck({}, { hours, x });
    expect(fit.warnings).toEqual([expect.stringMatching(/smoother than a diffusion/)]);
    return fit.process.speedPerHour;
  };
  expect(speed(1 / 16) / speed(1)).toBeCloseTo(1, 1);
});

test("a random walk, white noise and spikes are each fitted with a warning", () => {
  const walk = simulateDiffusion({ process: { kind: "brownian", volatility: 1 }, stepCount: 5000 });
  expect(fitOrnsteinUhlenbeck({}, walk).warnings).toEqual([expect.stringMatching(/The data cover only/)]);
  const noise = simulateDiffusion({ process, stepCount: 5000, stepHours: 500 });
  expect(fitOrnsteinUhlenbeck({}, noise).warnings).toEqual([expect.stringMatching(/forgets its level/)]);
  const spiky = { hours: path.hours, x: path.x.map((x) => Math.exp(x / 40)) };
  expect(fitOrnsteinUhlenbeck({}, spiky).warnings).toContainEqual(expect.stringMatching(/Spikes dominate/));
});

test("series that cannot be fitted are refused with the reason", () => {
  const fit =
    (x, more = {}) =>
    () =>
      fitOrnsteinUhlenbeck({}, { hours: x.map(() => 1), x, ...more });
  const steps = indices.slice(0, 200);
  expect(fit([1, 2], { hours: [1, 1e-300] })).toThrow(/hours\[1\] must be at least/);
  expect(fit([1, 2, 1])).toThrow(/too little data.*2 moves/);
  expect(fit(steps.map(() => 4))).toThrow(/stays at 4/);
  expect(fit(steps.map((t) => 0.97 ** t))).toThrow(/without any noise/);
  expect(fit(steps.with(9, Number.NaN))).toThrow(/x\[9\] must be a finite number/);
  expect(fit(steps.map(Math.sin), { startMs: steps.map((t) => t * 3600) })).toThrow(/startMs agrees with hours/);
});

import { expect, test } from "vitest";
import { hourlyFile, read, refusal, result, summary, write } from "./ask.js";

const hours = Array.from({ length: 24 * 12 }, (_, t) => t);
const demand = hours.map((t) => Math.round(5000 - 2000 * Math.cos((Math.PI * (t - 4)) / 12) + 300 * Math.sin(t * t)));
const price = demand.map((mw, t) => Math.round(mw / 100 + 5 * Math.sin(t ** 3)));
const upTo = (count) =>
  hourlyFile(`first-${count}.csv`, { price: price.slice(0, count), demand: demand.slice(0, count) });
const [all, earlier] = [upTo(24 * 12), upTo(24 * 10)];

test("the result has every policy against the ceiling, and an appraisal of the adaptive one", async () => {
  const found = await result("backtest", all, "--set", "finance.capitalCost=100000");
  const { perfectForesight, policies, steps, finance, warnings } = found;
  expect(steps.start[0]).toBe("2024-01-09T00:00:00.000Z");
  expect(perfectForesight).toBe((await result("schedule", all, "--from", "2024-01-09")).profit);
  expect(Object.keys(policies)).toEqual(["adaptive", "thresholds", "clock"]);
  for (const policy of Object.values(policies)) {
    const profit = policy.steps.powerMW.reduce((sum, power, t) => sum + power * steps.price[t], 0);
    expect(policy).toMatchObject({ profit: expect.closeTo(profit, 1.9), capture: policy.profit / perfectForesight });
  }
  expect(policies.thresholds.rule.signal).toBe("excessDemandMW");
  expect(finance.basis).toBe("the adaptive policy");
  expect(finance.annualProfit).toBeCloseTo((policies.adaptive.profit * 365) / 4, 6);
  expect(warnings.join()).toMatch(/scales 4 days of profit/);
});

test("the policy that a backtest writes advises what a longer backtest did", async () => {
  const text = await summary("backtest", earlier, "--test-from", "2024-01-09", "--out", "fit");
  expect(text).toMatch(/Policy +Profit +Capture +Cycles +Ten best days\n +Perfect foresight/);
  for (const title of ["Cumulative profit", "Profit by month", "Charge below this price"])
    expect(read("fit/report.html")).toContain(title);
  expect(read("fit/bids.csv")).toMatch(/^hour,fromMWh,toMWh,chargeBelow,dischargeAbove\r?\n0,0,/);
  expect(read("fit/steps.csv")).toMatch(/^start,hours,price,perfectForesightPowerMW,.*,clockLevelMWh/);

  const { policies } = await result("backtest", all);
  for (const [kind, file] of [
    ["adaptive", "policy.json"],
    ["clock", "clock-policy.json"],
  ]) {
    const { powerMW, levelMWh } = policies[kind].steps;
    const t = powerMW.findLastIndex((power) => power < 0);
    const advice = await result(
      "advise",
      upTo(24 * 8 + t + 1),
      "--policy",
      `fit/${file}`,
      "--level",
      `${levelMWh[t - 1]}`,
      "--out",
      kind,
    );
    expect(advice).toMatchObject({
      policy: kind,
      action: "charge",
      powerMW: powerMW[t],
      levelAfterMWh: levelMWh[t],
      warnings: [],
    });
  }
  // The policy that advise wrote has seen the newer steps.
  expect(await summary("advise", "--policy", "adaptive/policy.json", "--level", "0")).toMatch(
    /^Charge at .* from 2024-01-12/,
  );
});

test("advise runs with no arguments, on data that it calls synthetic", async () => {
  expect(await result("advise")).toMatchObject({ policy: "adaptive", levelMWh: 1, data: { synthetic: true } });
});

test("mistakes are refused with their cure", async () => {
  expect(await refusal("input", "backtest", all, "--test-from", "2025-01-01")).toMatch(/the data runs from 2024-01-01/);
  expect(await refusal("input", "backtest", upTo(12))).toMatch(/at least 24 hours of history/);
  expect(await refusal("input", "advise", all)).toMatch(/needs --policy/);
  expect(await refusal("input", "advise", "--policy", write("p.json", "{}"))).toMatch(/--level/);
  expect(
    await refusal("input", "advise", "--policy", write("new.json", '{"formatVersion":3}'), "--level", "1"),
  ).toMatch(/new.json: .*Update Penstock/);
});

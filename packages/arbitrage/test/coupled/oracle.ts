// The independent answers: the whole horizon as one programme with two binaries in every step, and a replay of a plan.
// Both read the calendar from Intl. They take only the site's columns from the library.
import { loadHighs, Programme } from "@penstock/programme";
import { batterySchema } from "../../src/index.js";
import { resolveProblem } from "../../src/problem/resolve-problem.js";

const highs = await loadHighs();
const HOUR_MS = 3_600_000;
const clocks = new Map();

function wallMs(ms, timeZone) {
  if (!clocks.has(timeZone)) {
    clocks.set(timeZone, new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "short" }));
  }
  return Date.parse(`${clocks.get(timeZone).format(ms).replace(" ", "T")}Z`);
}

/** The store, its columns, and each step's day, month, year and blocks. */
export function statement(options, series) {
  const battery = batterySchema.parse(options);
  const { reserves = [], warranty = {}, energyMWh, minMWh } = battery;
  const walls = Array.from(series.startMs, (ms) => wallMs(ms, series.zone));
  const [day, month, year] = [10, 7, 4].map((length) => walls.map((ms) => new Date(ms).toISOString().slice(0, length)));
  const blocks = reserves.map(({ blockHours, blockStart }) =>
    walls.map((ms, t) => (blockHours ? Math.floor((ms / HOUR_MS - Number.parseInt(blockStart, 10)) / blockHours) : t)),
  );
  const caps = [];
  for (const [keys, cycles] of [
    [day, warranty.cyclesPerDay],
    [year, warranty.cyclesPerYear],
  ]) {
    for (const key of cycles === undefined ? [] : new Set(keys)) {
      const steps = [...keys.keys()].filter((t) => keys[t] === key);
      const share = keys === day ? 1 : steps.reduce((sum, t) => sum + series.hours[t], 0) / (key % 4 ? 8760 : 8784);
      caps.push({ steps, mostMWh: cycles * share * (energyMWh - minMWh) });
    }
  }
  return { ...resolveProblem(battery, series), reserves, month, blocks, caps };
}

const isUp = ({ direction }) => +(direction !== "down");
const isDown = ({ direction }) => +(direction !== "up");

/** The most of the meter's cash, reserves and end value, less wear and peaks; null if infeasible. Impact uses `tangents`. */
export function optimum(given, { tangents = 0 } = {}) {
  const { battery, reserves, blocks, hours } = given;
  const { chargeEfficiency: etaC, dischargeEfficiency: etaD, site = {}, end, priceImpactPerMW } = battery;
  const programme = new Programme();
  const column = (lower, upper, cost = 0) => programme.addColumn(lower, upper, { cost });
  const atMost = (limit, ...terms) => programme.addRow(-Infinity, terms, limit);
  const shared = new Map();
  const once = (key, make) => shared.get(key) ?? shared.set(key, make()).get(key);
  let level = column(battery.startMWh, battery.startMWh);
  const taken = Array.from(hours, (h, t) => {
    const big = battery.chargeMW + battery.dischargeMW + given.loadMW[t] + given.generationMW[t];
    const [c, d] = [column(0, given.chargeMW[t]), column(0, given.dischargeMW[t])];
    const [bought, sold] = [column(0, big, h * given.importPrice[t]), column(0, big, -h * given.exportPrice[t])];
    const [charges, exports] = [0, 1].map(() => programme.addColumn(0, 1, { whole: true }));
    atMost(0, [c, 1], [charges, -battery.chargeMW]);
    atMost(battery.dischargeMW, [d, 1], [charges, battery.dischargeMW]);
    atMost(0, [sold, 1], [exports, -big]);
    atMost(big, [bought, 1], [exports, big]);
    if (site.chargeFromGrid === false) atMost(big, [bought, 1], [charges, big]);
    if (site.dischargeToGrid === false) atMost(0, [sold, 1], [charges, -big]);
    const surplus = given.generationMW[t] - given.loadMW[t];
    programme.addRow(
      surplus,
      [
        [sold, 1],
        [bought, -1],
        [c, 1],
        [d, -1],
        [column(0, given.curtailableMW[t]), 1],
      ],
      surplus,
    );
    atMost(0, [bought, 1], [once(given.month[t], () => column(0, Infinity, battery.tariff?.peakPerMW ?? 0)), -1]);
    const square = column(0, Infinity, h * (priceImpactPerMW ?? 0));
    for (let i = 1; i <= tangents; i++) {
      const at = (big * i) / tangents;
      atMost(at * at, [bought, 2 * at], [sold, 2 * at], [square, -1]);
    }

    const held = reserves.map(({ maxMW = Infinity }, k) => once(`${k} ${blocks[k][t]}`, () => column(0, maxMW)));
    const sum = (weigh) => reserves.map((reserve, k) => [held[k], weigh(reserve)]);
    for (const [j, earned] of sum((r) => r.price[t] + (isUp(r) - isDown(r)) * r.calledShare * given.price[t])) {
      programme.addCost(j, -h * earned);
    }
    atMost(given.dischargeMW[t], [d, 1], [c, -1], ...sum(isUp));
    atMost(given.chargeMW[t], [c, 1], [d, -1], ...sum(isDown));
    atMost(given.exportLimitMW[t], [sold, 1], [bought, -1], ...sum(isUp));
    atMost(given.importLimitMW[t], [bought, 1], [sold, -1], ...sum(isDown));
    const [next, out] = [column(given.minMWh[t], given.maxMWh[t]), column(0, Infinity, battery.wearCostPerMWh * etaD)];
    programme.addRow(0, [[out, -etaD / h], [d, 1], ...sum((r) => isUp(r) * r.calledShare)], 0);
    const stored = [[c, etaC * h], ...sum((r) => isDown(r) * r.calledShare * etaC * h)];
    programme.addRow(0, [[next, -1], [level, (1 - battery.selfDischargePerHour) ** h], [out, -1], ...stored], 0);
    for (const edge of [level, next]) {
      atMost(-battery.minMWh, [edge, -1], ...sum((r) => (isUp(r) * r.sustainHours) / etaD));
      atMost(battery.energyMWh, [edge, 1], ...sum((r) => isDown(r) * r.sustainHours * etaC));
    }
    level = next;
    return out;
  });
  for (const { steps, mostMWh } of given.caps) atMost(mostMWh, ...steps.map((t) => [taken[t], 1]));
  programme.addCost(level, -(end.valuePerMWh ?? 0));
  const target = end === "start" ? battery.startMWh : end.levelMWh;
  if (target !== undefined) programme.addRow(target, [[level, 1]], target);

  const { status, cost } = highs.solve(programme, { gap: 1e-7, options: { mip_feasibility_tolerance: 1e-8 } });
  if (status === "infeasible") return null;
  if (status !== "optimal") throw new Error(`HiGHS ended as ${status}`);
  return -cost;
}

/** What a result's plan earns, in the terms of `optimum`. It throws if the plan breaks a limit. */
export function replay(given, { steps, reserves: accounts = [] }) {
  const { battery, reserves, blocks, hours } = given;
  const { chargeEfficiency: etaC, dischargeEfficiency: etaD, site = {}, end, priceImpactPerMW = 0 } = battery;
  const slack = 1e-7 * battery.energyMWh;
  const within = (name, low, value, high) => {
    if (!(value >= low - slack && value <= high + slack))
      throw new Error(`${name}: ${value} is not in ${low} to ${high}`);
  };
  const peaks = new Map();
  let [level, cash] = [battery.startMWh, 0];
  const taken = Array.from(hours, (h, t) => {
    const [power, grid] = [steps.powerMW[t], steps.gridMW?.[t] ?? steps.powerMW[t]];
    const sum = (weigh) => reserves.reduce((all, reserve, k) => all + weigh(reserve) * accounts[k].steps.heldMW[t], 0);
    accounts.forEach(({ steps: { heldMW } }, k) => {
      within(`reserve at ${t}`, 0, heldMW[t], reserves[k].maxMW ?? Infinity);
      if (blocks[k][t] === blocks[k][t - 1]) within(`block at ${t}`, heldMW[t - 1], heldMW[t], heldMW[t - 1]);
    });
    within(`power at ${t}`, sum(isDown) - given.chargeMW[t], power, given.dischargeMW[t] - sum(isUp));
    within(`grid at ${t}`, sum(isDown) - given.importLimitMW[t], grid, given.exportLimitMW[t] - sum(isUp));
    within(`curtailment at ${t}`, 0, given.generationMW[t] - given.loadMW[t] + power - grid, given.curtailableMW[t]);
    if (site.chargeFromGrid === false) within(`charging from the grid at ${t}`, -Infinity, Math.min(-power, -grid), 0);
    if (site.dischargeToGrid === false) within(`discharging to the grid at ${t}`, -Infinity, Math.min(power, grid), 0);

    const [up, down] = [isUp, isDown].map((side) => h * sum((r) => side(r) * r.calledShare));
    const out = (Math.max(power, 0) * h + up) / etaD;
    const next = level * (1 - battery.selfDischargePerHour) ** h + (Math.max(-power, 0) * h + down) * etaC - out;
    const low = battery.minMWh + sum((r) => (isUp(r) * r.sustainHours) / etaD);
    const high = battery.energyMWh - sum((r) => isDown(r) * r.sustainHours * etaC);
    for (const edge of [level, next]) within(`level for reserves at ${t}`, low, edge, high);
    within(`level at ${t}`, given.minMWh[t], next, given.maxMWh[t]);
    within(`reported level at ${t}`, next, steps.levelMWh[t], next);
    level = next;
    cash += h * grid * ((grid > 0 ? given.exportPrice : given.importPrice)[t] - priceImpactPerMW * grid);
    cash += h * sum((r) => r.price[t]) + (up - down) * given.price[t] - battery.wearCostPerMWh * out * etaD;
    peaks.set(given.month[t], Math.max(peaks.get(given.month[t]) ?? 0, -grid));
    return out;
  });
  for (const cap of given.caps)
    within(
      "cycles",
      0,
      cap.steps.reduce((all, t) => all + taken[t], 0),
      cap.mostMWh,
    );
  const target = end === "start" ? battery.startMWh : end.levelMWh;
  if (target !== undefined) within("final level", target, level, target);
  for (const peak of peaks.values()) cash -= (battery.tariff?.peakPerMW ?? 0) * peak;
  return cash + (end.valuePerMWh ?? 0) * level;
}

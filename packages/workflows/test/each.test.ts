import { expect, test } from "vitest";
import { ask, read, refusal, result, write } from "./ask.js";

/** Hourly rows for each node. A null leaves its row out. */
function nodesFile(name, nodes, more = () => "", header = "") {
  const rows = Object.entries(nodes).flatMap(([node, prices]) =>
    prices.flatMap((price, t) =>
      price === null ? [] : `${new Date(Date.UTC(2024, 0, 1, t)).toISOString()},${node},${price}${more(node)}`,
    ),
  );
  return write(name, [`time,node,price (EUR/MWh)${header}`, ...rows.sort()].join("\n"));
}

const calm = [40, 40, 40, 60, 60, 60];
const wild = [10, 20, 30, 140, 130, 120];
const nodes = nodesFile("nodes.csv", { calm, holed: [10, 20, null, null, 130, 120], twin: calm, wild });
const alone = (question, data, node, ...words) =>
  ask(question, data, ...words, "--where", { node }).then((answer) => answer.result());

test("each node has the result of its own run, and one that cannot be read loses no other", async () => {
  const { each, ranking, warnings } = await result("schedule", nodes, "--each", "node", "--out", "out");
  expect(ranking).toEqual({ column: "node", figure: "Profit", unit: "EUR", best: "highest" });
  expect(each.map(({ name, rank }) => `${name} ${rank}`)).toEqual(["wild 1", "calm 2", "twin 2", "holed null"]);
  for (const { name, value, result: found } of each.slice(0, 3)) {
    const { steps, data, solveMs, ...single } = await alone("schedule", nodes, name);
    expect(found).toEqual({ ...single, solveMs: expect.any(Number) });
    expect(value).toBe(single.profit);
  }
  expect(each[3]).toMatchObject({ result: null, error: { code: "input", message: expect.stringContaining("--gaps") } });
  expect(warnings).toContainEqual(expect.stringMatching(/^At holed: no result/));
  expect(read("out/ranking.csv")).toMatch(/^rank,name,Profit \(EUR\).*\r?\n1,wild,.*\r?\n2,calm,/);
  expect(read("out/report.html")).toContain("Profit is highest at wild");
});

test("a node that cannot be solved loses no other, and unequal spans are told", async () => {
  const file = nodesFile("short.csv", { brief: [10, 20], longer: [...calm, 70], wild });
  const words = ["--set", "chargeMW=0.3", "--set", "end.levelMWh=1"];
  const { each, warnings } = await result("schedule", file, "--each", "node", ...words);
  expect(each.map(({ error }) => error?.code)).toEqual([undefined, undefined, "infeasible"]);
  expect(warnings[0]).toContain("different spans of time");
});

test("with a sweep and finance, every size at every node is ranked by net present value", async () => {
  const words = ["--sweep", "energyMWh=1:2:2", "--set", "finance={capitalCost: 0, capitalCostPerMWh: 1e9}"];
  const { each, ranking } = await result("schedule", nodesFile("two.csv", { calm, wild }), "--each", "node", ...words);
  expect(ranking.figure).toBe("Net present value");
  expect(each.map(({ name, set }) => `${name} ${set.energyMWh}`)).toEqual(["wild 1", "calm 1", "wild 2", "calm 2"]);
});

test("a series that is a column of DATA comes from each node's own rows", async () => {
  const file = nodesFile("sites.csv", { calm, wild }, (node) => (node === "calm" ? ",1" : ",0.25"), ",use (MW)");
  const words = ["--set", "site.load={column: use}"];
  const { each } = await result("schedule", file, "--each", "node", ...words);
  expect(each).toHaveLength(2);
  for (const { name, result: found } of each) {
    expect(found.site).toEqual((await alone("schedule", file, name, ...words)).site);
  }
});

test("a cost ranks the lowest first", async () => {
  const demand = (node) => (node === "calm" ? ",30000" : ",20000");
  const file = nodesFile("grids.csv", { calm, wild }, demand, ",demand (MW)");
  const { each, ranking } = await result("dispatch", file, "--each", "node");
  expect([ranking.best, ...each.map(({ name }) => name)]).toEqual(["lowest", "wild", "calm"]);
});

test("a node's name stays text", async () => {
  await result(
    "schedule",
    nodesFile("odd.csv", { "=1+1": calm, "<img src=x>": wild }),
    "--each",
    "node",
    "--out",
    "odd",
  );
  expect(read("odd/report.html")).not.toContain("<img src=x>");
  expect(read("odd/ranking.csv")).not.toMatch(/,=1\+1/);
});

test.each([
  [["schedule", "--each", "node"], "none was given"],
  [["schedule", nodes, "--each", "nod3"], "nod3"],
  [["inspect", nodes, "--each", "node"], "takes no --each"],
  [["schedule", nodes, "--each", "node", "--set", "energyMWh=-1"], "energyMWh"],
])("%j is refused", async (words, message) => {
  expect(await refusal("input", ...words)).toContain(message);
});

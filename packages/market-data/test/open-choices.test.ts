import { InputError } from "@penstock/numerics";
import { describe, expect, test } from "vitest";
import { ChoiceError, excessDemand, readMarket, settle, settleByMonth } from "../src/index.js";
import { file, hourly, readPrices } from "./support.js";

const cured = ({ option, key, choices }, pick = 0) => ({ [option]: key ? { [key]: choices[pick] } : choices[pick] });

describe("a refusal carries the option that cures it", () => {
  test.each([
    ["columns", hourly("time,price A,price B", "1,2", "3,4")],
    ["columns", hourly("time,A,B", "1,2", "3,4")],
    ["where", [...hourly("time,node,price", "A,1", "A,2"), ...hourly("", "B,3", "B,4").slice(1)]],
    ["gaps", hourly("time,price", 1, "", 3)],
    ["decimal", hourly("time;price", "1.234", "2.345")],
    ["dateOrder", ["time,price", "01/02/2024 00:00,1", "01/02/2024 01:00,2"]],
    ["timeMarks", ["date,hour,price", "2024-01-13,1,1", "2024-01-13,2,2"]],
    ["zone", ["time,price", "2024-01-13T00:00Z,1", "2024-01-13 01:00,2"]],
  ])("%s", async (option, lines) => {
    const error = await readPrices(lines).catch((caught) => caught);
    expect([error instanceof ChoiceError, error.code, error.open.option]).toEqual([true, "input", option]);
    expect((await readPrices(lines, cured(structuredClone(error.open)))).price.length).toBeGreaterThan(1);
  });

  const node = (name, price) => file(hourly("time,node,price", `${name},${price}`, `${name},${price}`));
  test.each([
    ["files that conflict", [node("A", 1), node("B", 2)], {}, { option: "where", key: "node" }],
    ["mixed units", [file(hourly("time,price,unit", "1,ct/kWh", "2,ct/kWh", "3,EUR/MWh"))], {}, { key: "unit" }],
    ["an unknown column", [node("A", 1)], { where: { hub: "A" } }, { key: "node", replaces: "hub" }],
    ["an unknown zone", [node("A", 1)], { zone: "Mars" }, { option: "zone" }],
  ])("after %s", async (_, files, options, expected) => {
    const { open } = await readMarket(files, options).catch((caught) => caught);
    expect(open).toMatchObject(expected);
    expect((await readMarket(files, cured(open))).price).toHaveLength(2);
  });
});

test("each assumption is a warning, and goes once its option is given", async () => {
  const lines = ["time,value", "2024-01-13 00:00,1", "2024-01-13 01:00,2"];
  const { assumptions, warnings } = await readPrices(lines);
  expect(assumptions.map(({ option }) => option)).toEqual(["columns", "zone", "units"]);
  expect(assumptions.map(({ warning }) => warning)).toEqual(warnings);
  expect((await readPrices(lines, Object.assign({}, ...assumptions.map((open) => cured(open))))).warnings).toEqual([]);
});

describe("what was known as each step began", () => {
  const at = (header, minutes, ...values) =>
    file([
      header,
      ...values.map((value, t) => `${new Date(Date.UTC(2024, 0, 13, 0, t * minutes)).toISOString()},${value}`),
    ]);
  const prices = at("time,price", 60, 1, 2, 3, 4);
  const known = async (other, role, field) => [
    ...(await readMarket([prices, other], { required: ["price", role] })).known[field],
  ];

  test("is the last price before a gap, while the best value is interpolated", async () => {
    const market = await readPrices(hourly("time,price", 10, "", "", 40), { gaps: "interpolate" });
    expect([[...market.price], [...market.known.price]]).toEqual([
      [10, 20, 30, 40],
      [10, 10, 10, 40],
    ]);
  });

  test("is the last long step of a power to have ended", async () => {
    expect(await known(at("time,demand", 120, 5, 7), "demand", "demandMW")).toEqual([NaN, NaN, 5, 5]);
  });

  test("is the first part of an average", async () => {
    expect(await known(at("time,wind", 30, 1, 3, 5, 7, 9, 11, 13, 15), "wind", "windMW")).toEqual([1, 5, 9, 13]);
  });

  test("is left out where it is the series itself", async () => {
    expect((await readMarket([prices, at("time,demand", 60, 5, 6, 7, 8)])).known).toBeUndefined();
  });
});

test("a zone that rests only on offsets is marked as a guess", async () => {
  const lines = ["time,price", "2024-01-13T00:00+01:00,1", "2024-01-13T01:00+01:00,2"];
  expect((await readPrices(lines)).zoneGuessed).toBe(true);
  expect((await readPrices(lines, { zone: "Europe/Berlin" })).zoneGuessed).toBeUndefined();
});

test("a missing series is an InputError", () => {
  const trades = { price: [1], hours: [1], powerMW: [1], startMs: [0] };
  const calls = [
    () => settle(undefined),
    () => settleByMonth(undefined, "UTC"),
    () => settleByMonth(trades, undefined),
  ];
  for (const key of Object.keys(trades)) calls.push(() => settleByMonth({ ...trades, [key]: undefined }, "UTC"));
  for (const call of [...calls, () => excessDemand(undefined), () => excessDemand({})])
    expect(call).toThrow(InputError);
});

test("times that end their steps at a clock change ask for the zone, and then for the marks", async () => {
  const times = ["01:30", "02:00", "02:30", "03:00", "02:30", "03:00", "03:30"];
  const lines = ["time,price (per MWh)", ...times.map((time, i) => `2024-10-27 ${time},${i}`)];
  const zone = "Europe/Berlin";
  await expect(readPrices(lines)).rejects.toMatchObject({ open: { option: "zone" } });
  await expect(readPrices(lines, { zone })).rejects.toMatchObject({ open: { option: "timeMarks" } });
  expect([...(await readPrices(lines, { zone, timeMarks: "end" })).price]).toEqual([0, 1, 2, 3, 4, 5, 6]);
});

test.each([
  [["01:45", "02:00", "03:15", "03:30"], "2024-03-31T00:30Z"],
  [["01:00", "02:00", "04:00", "05:00"], "2024-03-30T23:00Z"],
])("zeros at %j in spring ask for the marks, and are no gap to fill", async (times, start) => {
  const lines = ["time,price (per MWh)", ...times.map((time) => `2024-03-31 ${time},0`)];
  const zone = "Europe/Berlin";
  await expect(readPrices(lines, { zone, gaps: "interpolate" })).rejects.toMatchObject({
    open: { option: "timeMarks" },
  });
  const { startMs } = await readPrices(lines, { zone, timeMarks: "end" });
  expect([startMs[0], startMs.length]).toEqual([Date.parse(start), 4]);
});

test.each([{ zone: "UTC" }, { zone: "Asia/Tokyo", timeMarks: "end" }])(
  "a repeated time that marks cannot explain asks for the zone: %o",
  async (options) => {
    const lines = ["time,price", ...[1, 2, 2, 3, 4].map((hour, row) => `2024-10-27 0${hour}:00,${row}`)];
    await expect(readPrices(lines, options)).rejects.toMatchObject({ open: { option: "zone" } });
  },
);

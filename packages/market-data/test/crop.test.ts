import fc from "fast-check";
import { expect, test } from "vitest";
import { readMarket } from "../src/index.js";
import { assemble } from "../src/series/assemble.js";
import { Crop } from "../src/series/crop.js";
import { scanFiles } from "../src/series/scan-files.js";
import { file } from "./support.js";

const HOUR_MS = 3_600_000;
const iso = (hour) => new Date(Date.UTC(2021, 0, 1) + hour * HOUR_MS).toISOString();
const plain = (hour) => iso(hour).slice(0, 16).replace("T", " ");
const hoursOf = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

const PUBLISHERS = [
  ["HourUTC,PriceArea,SpotPriceEUR", (hour) => `${plain(hour)},DK1,${hour % 97}.5`],
  [
    "REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE",
    (hour) => `NSW1,${plain(hour + 11).replaceAll("-", "/")}:00,7000,${hour % 97}.5,TRADE`,
  ],
];

const outcomeOf = (reading) =>
  reading.then(
    ({ startMs, price }) => [startMs, price].join(),
    (error) => error.message,
  );

async function readWhole(files, options) {
  const { grid, values } = assemble(await scanFiles(files, options), false);
  return { startMs: grid.startMs, price: values.get("price") };
}

test("passing over far rows changes no step, price or refusal", async () => {
  const hour = fc.integer({ min: 0, max: 5000 });
  let cropped = 0;
  const property = fc.asyncProperty(
    fc.constantFrom(...PUBLISHERS),
    fc.record({ split: hour, gapAt: hour, gap: fc.constantFrom(0, 3, 1200), isNewestFirst: fc.boolean() }),
    fc.record({ at: fc.integer({ min: -1500, max: 6500 }), length: fc.integer({ min: 1, max: 1500 }) }),
    fc.constantFrom("refuse", "interpolate"),
    async ([header, rowOf], { split, gapAt, gap, isNewestFirst }, { at, length }, gaps) => {
      const files = [hoursOf(-50, split), hoursOf(split, 5050)].map((hours, i) => {
        const rows = hours.filter((one) => one < gapAt || one >= gapAt + gap).map(rowOf);
        return file([header, ...(isNewestFirst ? rows.reverse() : rows)], `${i}.csv`);
      });
      const options = { required: ["price"], from: iso(at), to: iso(at + length), gaps };
      expect(await outcomeOf(readMarket(files, options))).toBe(await outcomeOf(readWhole(files, options)));
      const crop = new Crop(options);
      await scanFiles(files, options, { crop }).catch(() => {});
      cropped += Number(crop.hasCut);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 40 });
  expect(cropped).toBeGreaterThan(30);
});

test.each([
  ["starts", { from: iso(1995), to: iso(2010) }],
  ["ends", { from: iso(90), to: iso(105) }],
])("a window that %s some hours inside a long gap is refused, or filled", async (_, window) => {
  const [header, rowOf] = PUBLISHERS[0];
  const files = [file([header, ...[...hoursOf(0, 100), ...hoursOf(2000, 2100)].map(rowOf)])];
  const options = { required: ["price"], ...window };
  await expect(readMarket(files, options)).rejects.toThrow("is missing for 5 steps");
  expect((await readMarket(files, { ...options, gaps: "interpolate" })).price).toHaveLength(15);
});

test("an optional series is filled from beyond a long gap", async () => {
  const [header, rowOf] = PUBLISHERS[0];
  const demand = [...hoursOf(0, 100), ...hoursOf(2000, 2100)].map((hour) => `${plain(hour)},DK1,${1000 + hour}`);
  const files = [
    file([header, ...hoursOf(0, 2100).map(rowOf)], "price.csv"),
    file(["HourUTC,PriceArea,GrossConsumptionMWh", ...demand], "demand.csv"),
  ];
  const options = { required: ["price"], optional: ["demand"], from: iso(1900), gaps: "interpolate" };
  expect((await readMarket(files, options)).demandMW?.[0]).toBeCloseTo(2900);
});

test("a series that lies wholly outside the wanted time is still warned of", async () => {
  const [header, rowOf] = PUBLISHERS[0];
  const files = [
    file([header, ...hoursOf(4000, 4100).map(rowOf)]),
    file(["HourUTC,PriceArea,GrossConsumptionMWh", ...hoursOf(0, 100).map((hour) => `${plain(hour)},DK1,2000`)]),
  ];
  const market = await readMarket(files, { required: ["price"], optional: ["demand"], from: iso(4010) });
  expect(market.warnings.join()).toMatch(/Left out the demand/);
});

test("a file whose clock only its other rows can tell is read whole", async () => {
  // The header says CET, and only the spring's rows show that this clock keeps no summer time.
  const rows = hoursOf(0, 5000).map((hour) => `${plain(hour + 1)},${hour}`);
  const files = [file(["time (CET),price (EUR/MWh)", ...rows])];
  const { price } = await readMarket(files, { required: ["price"], from: iso(4800), to: iso(4801) });
  expect([...price]).toEqual([4800]);
});

test("months that are passed over unsplit still count as rows, and hide no row of another month", async () => {
  const [header, rowOf] = PUBLISHERS[0];
  const rows = hoursOf(-12_000, 3000).map(rowOf);
  const options = { required: ["price"], from: iso(2000), to: iso(2100) };
  const spoilt = rows.with(14_050, `${plain(2050)},DK1,1.2.3`);
  await expect(readMarket([file([header, ...spoilt])], options)).rejects.toThrow("row 14052");
  for (const end of ["\r\n", "\r", "\r\r\n"])
    await expect(readMarket([file([header, ...spoilt].join(end))], options)).rejects.toThrow("row 14052");
  const moved = rows.toSpliced(14_050, 1).toSpliced(5000, 0, `${plain(2050)},DK1,999`);
  const crop = new Crop(options);
  const { values } = assemble(
    await scanFiles([file([header, ...moved])], { ...options, gaps: "interpolate" }, { crop }),
    false,
  );
  expect([crop.hasCut, values.get("price")[50]]).toEqual([true, 999]);
  const { tables } = await scanFiles([file([header, ...rows])], options, { crop });
  expect(tables[0].rows.reading({}, () => {}).rowNumbers.at(-1)).toBe(
    2 + rows.findLastIndex((row) => row < "2021-04-29"),
  );
});

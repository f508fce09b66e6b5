import fc from "fast-check";
import { expect, test } from "vitest";
import { spread } from "../../src/maps/range.js";
import { tableMap } from "../../src/maps/table/table-map.js";
import { formula, grid, isStable, scatter, surgeLine, tableOf } from "./examples.js";

const energy = formula("compressor");
const mapOf = (places, of = energy) => tableMap(tableOf(places, of), "map");

test("any points give a map that holds them all, is exact for a plane, and ignores their order", () => {
  const plane = (flow, ratio) => 3e5 - 4000 * flow + 2500 * ratio;
  const shapes = fc.oneof(
    fc.shuffledSubarray(grid(7, 9), { minLength: 10 }),
    fc.tuple(fc.integer({ min: 3, max: 80 }), fc.nat()).map(([count, seed]) => scatter(count, seed)),
  );
  fc.assert(
    fc.property(shapes, (places) => {
      const [map, reversed, flat] = [mapOf(places), mapOf(places.toReversed()), mapOf(places, plane)];
      for (const [flow, ratio] of places) {
        const { low, high } = map.ratioRange(flow);
        expect(Math.max(low - ratio, ratio - high)).toBeLessThan(1e-9);
        expect(map.specificEnergy(flow, ratio)).toBeCloseTo(energy(flow, ratio), 4);
      }
      for (const flow of spread(map.flowKgS, 7)) {
        for (const ratio of spread(map.ratioRange(flow), 3)) {
          expect(flat.specificEnergy(flow, ratio)).toBeCloseTo(plane(flow, ratio), 4);
          expect(reversed.specificEnergy(flow, ratio)).toBe(map.specificEnergy(flow, ratio));
        }
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("halving a grid's spacing quarters its error", () => {
  const error = (map) =>
    Math.max(...scatter(3000, 1).map((at) => Math.abs(map.specificEnergy(...at) / energy(...at) - 1)));
  const [coarse, fine] = [error(mapOf(grid(13, 17))), error(mapOf(grid(25, 33)))];
  expect(coarse).toBeLessThan(0.002);
  expect(coarse / fine).toBeGreaterThan(3.3);
});

test("holes inside a grid, and an added design point, leave its envelope whole", () => {
  const isHole = ([flow, ratio]) => flow > 3 && flow < 6 && ratio > 50 && ratio < 60;
  const map = mapOf([...grid(7, 9).filter((place) => !isHole(place)), [6.3, 69]]);
  for (const flow of [2, 4.5, 6.3, 8]) expect(map.ratioRange(flow)).toEqual({ low: 39, high: 71 });
  expect(map.specificEnergy(4.5, 55) / energy(4.5, 55)).toBeCloseTo(1, 1);
});

test("a grid with a corner missing does not run there", () => {
  const map = mapOf(grid(13, 9).filter(([flow, ratio]) => flow >= 5 || ratio <= 51));
  expect([2, 4.5, 4.75, 5].map((flow) => map.ratioRange(flow).high)).toEqual([51, 51, 61, 71]);
});

const speedLines = spread({ low: 2, high: 5.5 }, 8).flatMap((surge) =>
  spread({ low: 0, high: 2.4 }, 12).map((past) => [surge + past, surgeLine(surge) - past ** 2]),
);

test.each([
  ["a ragged grid", grid(25, 33).filter(isStable), 1.5],
  ["scattered points", scatter(2000, 4).filter(isStable), 3],
  ["speed lines", speedLines, 0.5],
])("the envelope of %s follows a surge line that the convex hull would cross by 6", (_, places, below) => {
  const map = mapOf(places);
  for (const flow of spread({ low: 2.2, high: 5.4 }, 50)) {
    const beyond = map.ratioRange(flow).high - surgeLine(flow);
    expect(beyond).toBeLessThan(0.5);
    expect(beyond).toBeGreaterThan(-below);
  }
});

test("repeated measurements are averaged, but rows that contradict each other are refused", () => {
  const repeated = (second) => ({
    flowKgS: [2, 2, 2, 8],
    ratio: [40, 40, 70, 40],
    specificEnergyJPerKg: [500e3, second, 6e5, 5e5],
  });
  expect(tableMap(repeated(502e3), "map").specificEnergy(2, 40)).toBeCloseTo(501e3, 6);
  expect(() => tableMap(repeated(300e3), "map")).toThrow(/both 300000 and 500000 J\/kg at 2 kg\/s/);
});

test.each([
  ["no points", []],
  ["one flow", grid(1, 5)],
  ["one slanted line", [0, 1, 2, 3].map((i) => [2 + 0.1 * i, 40 + 0.7 * i])],
])("a table of %s is refused", (_, places) => {
  expect(() => mapOf(places)).toThrow(/map covers no area/);
});

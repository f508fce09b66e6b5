import { expect, test } from "vitest";
import { parseNetworks, serializeNetworks } from "../../src/index.js";
import { networkMap } from "../../src/maps/network/network-map.js";
import { storedNetworks, storedText } from "./examples.js";

test.each(["compressor", "turbine"])("a %s's networks of format 1 open whole and mean what they meant", (side) => {
  const stored = JSON.parse(storedText(side));
  const networks = storedNetworks(side);
  expect(networks).toEqual(stored);
  expect(parseNetworks(serializeNetworks(networks))).toEqual(stored);

  const value = ({ bias, neurons }, flow, ratio) =>
    neurons.reduce((sum, n) => sum + n.output * Math.tanh(n.perFlow * flow + n.perRatio * ratio + n.offset), bias);
  const map = networkMap(networks);
  for (const flow of [2, 5, 8]) {
    expect(map.specificEnergy(flow, 52)).toBeCloseTo(value(stored.specificEnergy, flow, 52), 6);
    expect(map.ratioRange(flow)).toEqual({
      low: expect.closeTo(Math.max(value(stored.choke, flow, 0), value(stored.minSpeed, flow, 0)), 9),
      high: expect.closeTo(Math.min(value(stored.surge, flow, 0), value(stored.maxSpeed, flow, 0)), 9),
    });
  }
});

const changed = (changes) => JSON.stringify({ ...storedNetworks("turbine"), ...changes });

test.each([
  ["a newer format", changed({ formatVersion: 2, layers: [] }), /formatVersion 2.*Upgrade/],
  ["a cut-off file", storedText("turbine").slice(0, 500), /not valid JSON/],
  ["other JSON", "null", /no trained networks/],
  ["a missing network", changed({ choke: undefined }), /choke is missing/],
  ["a lost weight", changed({ surge: { bias: null, neurons: [] } }), /surge\.bias must be a finite number/],
  ["flows out of order", changed({ minKgS: 99 }), /minKgS must not exceed maxKgS/],
])("%s is refused", (_, text, message) => {
  expect(() => parseNetworks(text)).toThrow(message);
});

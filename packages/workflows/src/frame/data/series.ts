// The series that a scenario names, read through the host.
import { type DataFile, type Market, readScenarioSeries } from "@penstock/market-data";
import type { Asked } from "../asked.js";
import { scenarioFileName } from "../scenario/load.js";
import { readNamedFiles } from "./named-files.js";

/** The scenario with values in place of its series' files, and the market on the same steps. */
export async function readSeries<Scenario>(
  scenario: Scenario,
  market: Market | null,
  asked: Asked,
  keepsAhead = false,
): Promise<{ scenario: Scenario; market: Market | null }> {
  const { host } = asked;
  const warnings: string[] = [];
  const read = await readScenarioSeries(scenario, {
    market,
    keepsAhead,
    options: asked.reading,
    data: async () => (await readNamedFiles(host, asked.data)).files,
    async open(name): Promise<DataFile[]> {
      const found = await readNamedFiles(host, [name], scenarioFileName(asked));
      warnings.push(...found.warnings);
      return found.files;
    },
    remember: (files, settings, work) => host.cache.remember(files, settings, work),
  });
  if (!read.market || warnings.length === 0) return read;
  return { ...read, market: { ...read.market, warnings: [...warnings, ...read.market.warnings] } };
}

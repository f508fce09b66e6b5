import { inspectMarket } from "@penstock/market-data";
import type { Asked } from "../frame/asked.js";
import { readNamedFiles } from "../frame/data/named-files.js";
import type { Presentation } from "../frame/page/presentation.js";
import { presentInspection } from "./page.js";

export async function answer({ data, reading, host }: Asked): Promise<Presentation> {
  const { files, warnings } = await readNamedFiles(host, data);
  const inspection = await host.cache.remember(files, ["inspection", reading], () => inspectMarket(files, reading));
  return presentInspection({ ...inspection, warnings: [...warnings, ...inspection.warnings] });
}

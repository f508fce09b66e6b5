// The markets on which a scenario is solved: DATA as a whole, or each of its nodes or areas.
import { ChoiceError, type Market, seriesFromFiles } from "@penstock/market-data";
import { InputError } from "@penstock/numerics";
import type { Asked } from "../asked.js";
import { readData, readEach } from "../data/market.js";
import type { Model } from "../model.js";
import { type Draft, resolveScenario } from "../scenario/load.js";

export interface Place {
  /** Its value in the column that `--each` names. */
  name?: string;
  /** Its market, with the scenario and the request that suit it. It throws if its rows could not be read. */
  open(): { data: Market | null; draft: Draft; asked: Asked };
}

export async function readPlaces(model: Model, draft: Draft, asked: Asked): Promise<Place[]> {
  const placeOf = (data: Market | InputError | null, own: Asked, name?: string): Place => {
    let stated: Draft["stated"] | undefined;
    return {
      name,
      open() {
        if (data instanceof InputError) throw data;
        stated ??= (data && model.adaptToData?.(draft.stated, data)) ?? draft.stated;
        return { data, draft: { ...draft, stated }, asked: own };
      },
    };
  };
  const { each: column, reading } = asked;
  if (column === undefined) {
    const data = await readData(asked).catch((error) => {
      if (error instanceof ChoiceError && error.open.option === "columns" && needsOnlySeries(draft)) return null;
      throw error;
    });
    return [placeOf(data, asked)];
  }
  // A scenario's series that is a column of DATA must come from the same rows as the market.
  return [...(await readEach(asked, column))].map(([name, data]) =>
    placeOf(data, { ...asked, reading: { ...reading, where: { ...reading.where, [column]: name } } }, name),
  );
}

/** Where market prices play no part, DATA may be a meter's file, which has none. */
function needsOnlySeries(draft: Draft): boolean {
  if (!draft.kind.whyPrices) return false;
  const scenario = resolveScenario(draft);
  return draft.kind.whyPrices(scenario) === null && seriesFromFiles(scenario).length > 0;
}

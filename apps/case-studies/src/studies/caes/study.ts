import { fitExamplePlant, schedulePlantByWavelets } from "@penstock/caes-scheduler";
import { syntheticMarket } from "@penstock/market-data";
import { againstLimit, type Check, type StudyResult } from "../study.js";
import { type HorizonRun, runHorizon, shortfall } from "./horizon.js";
import { presentCaesStudy } from "./page.js";

const HORIZON_HOURS = [16, 32, 64, 128];
const CLAIMED_PERCENT = 1;

export async function run(): Promise<StudyResult> {
  const { plant, ...fits } = fitExamplePlant();
  // Loading HiGHS is no part of the first horizon's times.
  await schedulePlantByWavelets({}, { hours: [1, 1], price: [10, 90] }, { compare: false });
  const runs: HorizonRun[] = [];
  for (const hours of HORIZON_HOURS) runs.push(await runHorizon(plant, syntheticMarket({ days: hours / 24 })));
  const fitChecks = Object.entries(fits).map(([side, { heldOut }]) =>
    againstLimit({
      label: `Largest error of the ${side}'s network of specific energy, in %, at most`,
      source: "Held-out points of the stage model",
      computed: 100 * heldOut.specificEnergy.max,
      atMost: 0.5,
    }),
  );
  return { ...presentCaesStudy(runs), checks: [...fitChecks, ...runs.map(claimCheck), ...runs.flatMap(horizonChecks)] };
}

/** The paper's own stopping rule against its claim of 1%, which it measured at 16 hours and assumed beyond. */
function claimCheck(run: HorizonRun): Check {
  const { hours, asPublished } = run;
  const computed = shortfall(run, asPublished.profit);
  const agrees = computed <= CLAIMED_PERCENT;
  const explanation =
    `The rule stops at the first refinement that gains under 1%, here at ${asPublished.iterations.at(-1)?.dofs} groups. ` +
    "One split often gains nothing until the next, so that is no measure of the distance to the optimum. " +
    "The paper's plant and prices also differ from ours, and its solver is global on each grid.";
  return {
    label: `${hours} hours: shortfall when stopped by the paper's rule, in %, at most`,
    source: `Schäfer et al., who ${hours === 16 ? "measure it at this horizon" : "assume it beyond 16 hours"}`,
    published: CLAIMED_PERCENT,
    reference: null,
    computed,
    agrees,
    explanation: agrees ? undefined : explanation,
  };
}

function horizonChecks(run: HorizonRun): Check[] {
  const { hours, certified, wavelet } = run;
  const within = (plan: string, profit: number, atMost: number): Check =>
    againstLimit({
      label: `${hours} hours: shortfall of ${plan}, in %, at most`,
      source: "The certified upper bound",
      computed: shortfall(run, profit),
      atMost,
    });
  return [
    within("the lattice's plan", certified.profit, 0.1),
    within("the adaptation alone", wavelet.profit - wavelet.localSearchGain, hours === 16 ? 1 : 3),
    within("the adaptation with its local search", wavelet.profit, 1),
    againstLimit({
      label: `${hours} hours: profit of the wavelet plan, at most`,
      source: "The certified upper bound",
      computed: wavelet.profit,
      atMost: certified.upperBound,
    }),
  ];
}

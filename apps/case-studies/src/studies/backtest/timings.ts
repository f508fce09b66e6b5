import { type AssetBacktest, backtestBattery, type MarketSeries } from "@penstock/arbitrage";
import type { Section } from "@penstock/report";
import { percent } from "@penstock/workflows/internal";
import { againstLimit, type Check } from "../study.js";

const HOUR_MS = 3_600_000;
/** For each timing, how long before a midnight the store first learns of a price after it. In an auction it never does in time. */
const NOTICE_HOURS = { published: 11, auction: -24 };

/** The same store and prices under the three timings. @param market On the clock of UTC. */
export function compareTimings(live: AssetBacktest, market: MarketSeries): { section: Section; checks: Check[] } {
  const cutMs = live.steps.startMs.find(
    (ms, t) => t > live.steps.startMs.length / 2 && ms % (24 * HOUR_MS) === 0,
  ) as number;
  const price = Float64Array.from(market.price, (value, t) => (market.startMs[t] < cutMs ? value : 400 - 3 * value));
  const [published, auction] = (["published", "auction"] as const).map((timing) => {
    const [real, changed] = [market, { ...market, price }].map((data) =>
      backtestBattery({ trading: { timing } }, data),
    );
    const isEarly = (t: number): boolean => real.steps.startMs[t] < cutMs - NOTICE_HOURS[timing] * HOUR_MS;
    const [powerMW, changedMW] = [real, changed].map(({ policies }) => policies.adaptive.steps.powerMW);
    return { ...real, leaks: powerMW.filter((power, t) => isEarly(t) && power !== changedMW[t]).length };
  });
  const captures = [live, published, auction].map(({ policies }) => percent(policies.adaptive.capture));
  const text =
    "Live, the store learns each price as its step starts. With published prices it learns all of tomorrow's at 13:00. In an auction it fixes tomorrow's power before any of them.";
  return {
    section: {
      heading: "The three timings",
      blocks: [
        {
          kind: "chart",
          title: "Capture by timing",
          x: { label: "Timing", unit: null },
          y: { label: "Capture", unit: "%" },
          marks: [{ kind: "bars", x: ["live", "published", "auction"], y: captures }],
        },
        { kind: "text", text },
      ],
    },
    checks: [
      againstLimit({
        label: "Capture with published prices, % (at least)",
        source: "The exact schedule",
        computed: captures[1] ?? 0,
        atLeast: 99.5,
      }),
      againstLimit({
        label: "Ratio of the auction's profit to that of bidding yesterday's prices (at least)",
        source: "The yesterday policy",
        computed: auction.policies.adaptive.profit / (auction.policies.yesterday?.profit ?? NaN),
        atLeast: 1,
      }),
      againstLimit({
        label: "Decisions under those two timings that change with prices not yet known (at most)",
        source: "Second runs on changed prices",
        computed: published.leaks + auction.leaks,
        atMost: 0,
      }),
    ],
  };
}

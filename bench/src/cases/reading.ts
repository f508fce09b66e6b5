import { createRequire } from "node:module";
import { type MarketWith, readMarket } from "@penstock/market-data";
import type { BenchCase, Contender } from "../case.js";

type Prices = MarketWith<"price" | "demand">;

/** Resolved from the reader's package, so that it is the very parser and version that the reader uses. */
const papa: { parse(text: string, config: { delimiter: string }): { data: string[][] } } = createRequire(
  import.meta.resolve("@penstock/market-data"),
)("papaparse");

const HOUR_MS = 3_600_000;

/** Row by row, so that making the file takes no more memory than the file. */
function encode(header: string, { startMs }: Prices, row: (t: number) => string): Uint8Array {
  const bytes = Buffer.allocUnsafeSlow(100 * (startMs.length + 1));
  let length = bytes.write(header);
  for (let t = 0; t < startMs.length; t++) length += bytes.write(`\r\n${row(t)}`, length);
  return bytes.subarray(0, length);
}

function plainFile(market: Prices): Uint8Array {
  return encode("time,price", market, (t) => `${new Date(market.startMs[t]).toISOString()},${market.price[t]}`);
}

/** Each step by its end, ten hours ahead of UTC. */
function aemoFile(market: Prices): Uint8Array {
  return encode("REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE", market, (t) => {
    const end = new Date(market.startMs[t] + Math.round((market.hours[t] + 10) * HOUR_MS)).toISOString();
    return `NSW1,${end.slice(0, 10).replaceAll("-", "/")} ${end.slice(11, 19)},${market.demandMW[t]},${market.price[t]},TRADE`;
  });
}

/** Its answer is the number of steps, and the last price. */
function reader(bytes: Uint8Array, name = "readMarket"): Contender {
  const run = async (): Promise<number> => {
    const { price } = await readMarket([{ name: "prices.csv", bytes }], { required: ["price"] });
    return price.length + price[price.length - 1];
  };
  return { name, run };
}

/** The parser is told the delimiter, and only makes rows of text. */
function bareParser(bytes: Uint8Array, priceColumn: number): Contender {
  const run = (): number => {
    const { data } = papa.parse(new TextDecoder().decode(bytes), { delimiter: "," });
    return data.length - 1 + Number(data[data.length - 1][priceColumn]);
  };
  return { name: "Papa Parse alone", run };
}

export const cases: BenchCase[] = [
  ...(
    [
      ["AEMO's layout", aemoFile, 3],
      ["two columns", plainFile, 1],
    ] as const
  ).map(
    ([layout, write, priceColumn]): BenchCase => ({
      title: `Reading a year of five-minute prices, in ${layout}`,
      target: { ceiling: 3, aim: 1.5 },
      prepare(market) {
        const bytes = write(market(365, 5));
        return { subject: reader(bytes), peer: bareParser(bytes, priceColumn) };
      },
    }),
  ),
  {
    title: "Reading ten years of five-minute prices",
    target: { ceiling: 15, aim: 10 },
    prepare: (market) => ({
      subject: reader(aemoFile(market(3650, 5))),
      peer: reader(aemoFile(market(365, 5)), "one year"),
      agreement: null,
    }),
  },
];

// Made-up files with the structure of publishers' own. Each holds VALUES, in its own unit, from START.
import { gzipSync, strToU8, zipSync } from "fflate";
import { file } from "./support.js";

export const VALUES = Array.from({ length: 24 }, (_, t) => 1 + ((7 * t) % 11) / 8);
/** Midnight in Berlin. */
const START = Date.UTC(2024, 0, 14, 23);

const ms = (t, minutes = 60) => START + t * minutes * 60_000;
const utc = (t, minutes = 60) => new Date(ms(t, minutes)).toISOString().replace(".000", "");
const wall = (t, minutes = 60) => new Date(ms(t, minutes) + 3_600_000).toISOString().slice(0, 19);
const hour = (t) => String(t).padStart(2, "0");
const comma = (value) => value.toFixed(3).replace(".", ",");
const json = (tree) => file(JSON.stringify(tree), "answer.json");
const table = (above, row, below = []) => file([...above, ...VALUES.flatMap((value, t) => row(value, t)), ...below]);
const total = (t) => VALUES.slice(0, t).reduce((sum, value) => sum + value, 5000);
const plain = table(["time,price (EUR/MWh)"], (value, t) => `${utc(t)},${value}`);

const tibber = VALUES.map((value, t) => ({
  total: value,
  energy: 0.5,
  tax: value - 0.5,
  startsAt: `${wall(t)}.000+01:00`,
  currency: "NOK",
  level: "NORMAL",
}));
const pvgisTime = (t) => `20240115:${hour(t)}10`;
const entry = (links, content) =>
  `<entry>${links.map(([rel, href]) => `<link rel="${rel}" href="${href}"/>`).join("")}<content>${content}</content></entry>`;
const greenMeter = (id, flow, scale) => [
  entry(
    [
      ["self", `M${id}`],
      ["related", `M${id}/IntervalBlock`],
      ["related", `T${id}`],
    ],
    "<espi:MeterReading/>",
  ),
  entry(
    [["self", `T${id}`]],
    `<espi:ReadingType><espi:flowDirection>${flow}</espi:flowDirection><espi:powerOfTenMultiplier>-3</espi:powerOfTenMultiplier><espi:uom>72</espi:uom></espi:ReadingType>`,
  ),
  entry(
    [["up", `M${id}/IntervalBlock`]],
    `<espi:IntervalBlock>${VALUES.map((value, t) => `<espi:IntervalReading><espi:timePeriod><espi:duration>3600</espi:duration><espi:start>${ms(t) / 1000}</espi:start></espi:timePeriod><espi:value>${scale * value}</espi:value></espi:IntervalReading>`).join("")}</espi:IntervalBlock>`,
  ),
];
const block = (t) => `${hour(4 * (t % 6))}_${hour(4 * (t % 6) + 4)}`;
const blockDay = (t) => `2024-01-${15 + Math.floor(t / 6)}`;

/** `scale` turns VALUES into MW or money per MWh. Unless a case says otherwise, it is hourly prices from START, with no warning. */
export const PUBLISHERS = {
  aWATTar: {
    currency: "EUR",
    file: json({
      object: "list",
      data: VALUES.map((marketprice, t) => ({
        start_timestamp: ms(t),
        end_timestamp: ms(t + 1),
        marketprice,
        unit: "Eur/MWh",
      })),
      url: "/de/v1/marketdata",
    }),
  },
  "Energy-Charts: prices": {
    currency: "EUR",
    file: json({
      license_info: "CC BY 4.0 from Bundesnetzagentur | SMARD.de",
      unix_seconds: VALUES.map((_, t) => ms(t) / 1000),
      price: VALUES,
      unit: "EUR / MWh",
      deprecated: false,
    }),
  },
  "Energy-Charts: power": {
    role: "demand",
    file: json({
      unix_seconds: VALUES.map((_, t) => ms(t) / 1000),
      production_types: [
        { name: "Residual load", data: VALUES.map(() => 0) },
        { name: "Load", data: VALUES },
      ],
    }),
  },
  Energinet: {
    currency: "EUR",
    options: { where: { PriceArea: "DK1" } },
    file: json({
      total: 48,
      dataset: "DayAheadPrices",
      records: VALUES.flatMap((value, t) =>
        ["DK1", "DK2"].map((PriceArea, k) => ({
          TimeUTC: utc(t).slice(0, 19),
          TimeDK: wall(t),
          PriceArea,
          DayAheadPriceEUR: value + k,
          DayAheadPriceDKK: 7.5 * value,
        })),
      ).reverse(),
    }),
  },
  "Nord Pool": {
    currency: "NOK",
    options: { columns: { price: "NO2" } },
    warns: /blockPriceAggregates.*Passed over/,
    file: json({
      deliveryDateCET: "2024-01-15",
      version: 3,
      updatedAt: "2024-01-14T11:57:12.3135591Z",
      deliveryAreas: ["NO1", "NO2"],
      multiAreaEntries: VALUES.map((NO2, t) => ({
        deliveryStart: utc(t),
        deliveryEnd: utc(t + 1),
        entryPerArea: { NO1: 9, NO2 },
      })),
      blockPriceAggregates: [
        {
          blockName: "Peak",
          deliveryStart: utc(8),
          deliveryEnd: utc(20),
          averagePricePerArea: { NO2: { average: 1, min: 1, max: 2 } },
        },
      ],
      currency: "NOK",
      exchangeRate: 11.3,
      areaAverages: [{ areaCode: "NO2", price: 1.6 }],
    }),
  },
  Octopus: {
    currency: "GBP",
    scale: 10,
    minutes: 30,
    file: json({
      count: 24,
      next: null,
      results: VALUES.map((value, t) => ({
        value_exc_vat: value / 1.05,
        value_inc_vat: value,
        valid_from: utc(t, 30),
        valid_to: utc(t + 1, 30),
        payment_method: null,
      })).reverse(),
    }),
  },
  "Octopus: a meter": {
    role: "demand",
    scale: 2e-3,
    minutes: 30,
    file: json({
      count: 24,
      results: VALUES.map((consumption, t) => ({
        consumption,
        interval_start: utc(t, 30),
        interval_end: utc(t + 1, 30),
      })),
    }),
  },
  Tibber: {
    currency: "NOK",
    scale: 1000,
    file: json({
      data: {
        viewer: {
          homes: [
            {
              currentSubscription: {
                priceInfo: { current: tibber[3], today: tibber.slice(0, 12), tomorrow: tibber.slice(12) },
              },
            },
          ],
        },
      },
    }),
  },
  "general: pairs in JSON": {
    options: { units: { price: "per MWh" } },
    file: json({ meta: { version: 1 }, prices: VALUES.map((value, t) => [ms(t), value]) }),
  },
  "general: values keyed by time": {
    currency: "EUR",
    file: json({ unit: "EUR/MWh", price: Object.fromEntries(VALUES.map((value, t) => [utc(t), value])) }),
  },
  "general: parallel lists with their units": {
    role: "demand",
    scale: 1e-3,
    file: json({
      timezone: "Europe/Berlin",
      hourly_units: { time: "iso8601", load: "kW" },
      hourly: { time: VALUES.map((_, t) => wall(t)), load: VALUES },
    }),
  },
  "general: days with lists of hours": {
    currency: "EUR",
    options: { zone: "Europe/Berlin" },
    file: json([{ date: "2024-01-15", hours: VALUES.map((value, t) => ({ hour: t, eur_per_mwh: value })) }]),
  },
  "general: a JSON record on each line": {
    currency: "SEK",
    scale: 1000,
    file: table([], (value, t) =>
      JSON.stringify({ SEK_per_kWh: value, time_start: `${wall(t)}+01:00`, time_end: `${wall(t + 1)}+01:00` }),
    ),
  },
  "general: XML with attributes": {
    currency: "EUR",
    file: table(
      ['<?xml version="1.0"?>', '<prices unit="EUR/MWh">'],
      (value, t) => `<row time="${utc(t)}"><price>${value}</price></row>`,
      ["</prices>"],
    ),
  },
  "general: gzip": { currency: "EUR", file: { name: "prices.csv.gz", bytes: gzipSync(plain.bytes, { mtime: 0 }) } },
  "general: zip": {
    currency: "EUR",
    warns: /LICENSE.txt: Passed over/,
    file: {
      name: "prices.zip",
      bytes: zipSync({ "licensed-prices.csv": plain.bytes, "LICENSE.txt": strToU8("Made up.") }, { mtime: START }),
    },
  },
  "ENTSO-E": {
    currency: "EUR",
    file: table(
      [
        '<?xml version="1.0" encoding="utf-8"?><Publication_MarketDocument xmlns="urn:iec62325.351:tc57wg16:451-3:publicationdocument:7:3"><type>A44</type>',
        '<TimeSeries><businessType>A62</businessType><in_Domain.mRID codingScheme="A01">10YXX-MADEUP---0</in_Domain.mRID><currency_Unit.name>EUR</currency_Unit.name>',
        `<price_Measure_Unit.name>MWH</price_Measure_Unit.name><curveType>A03</curveType><Period><timeInterval><start>2024-01-14T23:00Z</start><end>2024-01-15T05:00Z</end></timeInterval><resolution>PT15M</resolution>`,
      ],
      (value, t) => `<Point><position>${t + 1}</position><price.amount>${value}</price.amount></Point>`,
      ["</Period></TimeSeries></Publication_MarketDocument>"],
    ),
    minutes: 15,
  },
  PVGIS: {
    role: "solar",
    scale: 1e-6,
    start: "2024-01-15T00:00Z",
    file: table(
      [
        "Latitude (decimal degrees):\t45.000",
        "Radiation database:\tPVGIS-SARAH3",
        "",
        "",
        "Slope: 30 deg. ",
        "Nominal power of the PV system (c-Si) (kWp):\t1.0",
        "System losses (%):\t14.0",
        "time,P,G(i),H_sun,T2m,WS10m,Int",
      ],
      (value, t) => `${pvgisTime(t)},${value},3.5,8.0,2.04,0.76,0.0`,
      [
        "",
        "P: PV system power (W)",
        "G(i): Global irradiance on the inclined plane (plane of the array) (W/m2)",
        "T2m: 2-m air temperature (degree Celsius)",
        "Int: 1 means solar radiation values are reconstructed",
        "",
        "",
        "PVGIS (c) European Union, 2001-2024",
      ],
    ),
  },
  "PVGIS: JSON": {
    role: "solar",
    scale: 1e-6,
    start: "2024-01-15T00:00Z",
    file: json({
      inputs: { location: { latitude: 45 } },
      outputs: { hourly: VALUES.map((P, t) => ({ time: pvgisTime(t), P, "G(i)": 3.5, H_sun: 8, Int: 0 })) },
      meta: {
        inputs: { pv_module: { fields: { peak_power: { units: "kW" } } } },
        outputs: { hourly: { variables: { P: { units: "W" }, H_sun: { units: "degree" } } } },
      },
    }),
  },
  PVWatts: {
    role: "solar",
    scale: 1e-6,
    options: { zone: "America/Denver" },
    start: "2018-07-01T07:00Z",
    warns: [/typical year/, /1 row with a total/],
    file: table(
      [
        '"PVWatts: Hourly PV Performance Data"',
        '"Requested Location:","made up"',
        '"DC System Size (kW):","4"',
        '"Monthly Irradiance Loss (%)",""',
        ...["Jan", "Feb", "Mar", "June", "Sept", "Dec"].map((month) => `"","${month}","0"`),
        '"Average Cost of Electricity Purchased from Utility ($/kWh):","0.11"',
        "",
        '"Month","Day","Hour","Beam Irradiance (W/m^2)","Wind Speed (m/s)","DC Array Output (W)","AC System Output (W)"',
      ],
      (value, t) => `"7","1","${t}","0","2","9","${value}"`,
      ['"Totals"," "," ","0","48","216","39"'],
    ),
  },
  "renewables.ninja": {
    role: "wind",
    scale: 1e-3,
    file: table(
      [
        "# Renewables.ninja Wind (Point API) - 52.5, 13.4 - Version: 1.3",
        "# Units: time in UTC, local_time in Europe/Berlin, electricity in kW",
        '# {"units": {"time": "UTC", "local_time": "Europe/Berlin", "electricity": "kW"}, "params": {"date_from": "2024-01-01", "capacity": "1"}}',
        "time,local_time,electricity",
      ],
      (value, t) => `${utc(t).slice(0, 16).replace("T", " ")},${wall(t).slice(0, 16).replace("T", " ")},${value}`,
    ),
  },
  NEM12: {
    role: "demand",
    scale: 1e-6,
    start: "2024-01-14T14:00Z",
    file: file([
      "100,NEM12,202401200000,MDP,RETAILER",
      ...["B1,N1,1,Wh", "E1,N1,1,Wh", "Q1,,1,VArh"].flatMap((channel) => [
        `200,NMI0000001,B1E1Q1,1,${channel},60,`,
        `300,20240115,${VALUES.map((value) => (channel[0] === "E" ? value : 0))},V,,,20240120000000,`,
        "400,1,24,A,,",
      ]),
      "900",
    ]),
  },
  Enedis: {
    role: "demand",
    scale: 2e-6,
    minutes: 30,
    file: table(
      [
        "Identifiant PRM;Type de donnees;Date de debut;Date de fin;Grandeur physique;Grandeur metier;Etape metier;Unite;Pas en minutes",
        "00000000000000;Courbe de charge;15/01/2024;16/01/2024;Energie active;Consommation;Comptage Brut;Wh;",
        "Horodate;Valeur",
      ],
      (value, t) => `${wall(t + 1, 30)}+01:00;${comma(value)}0`,
    ),
  },
  "Enedis: the span in each row, and reactive power": {
    role: "demand",
    scale: 1e-6,
    minutes: 30,
    file: table(
      ["Identifiant PRM;Date de début;Date de fin;Grandeur physique;Grandeur métier;Unité;Horodate;Valeur;Pas"],
      (value, t) =>
        [`PA;CONS;W;${wall(t + 1, 30)};${comma(value)}0`, `PRI;CONS;VAr;${wall(t + 1, 30)};7`].map(
          (cells) => `00000000000000;2024-01-15 00:00:00;2024-01-16 00:00:00;${cells};PT30M`,
        ),
    ),
  },
  "Enedis: starts and ends": {
    role: "demand",
    scale: 1e-3,
    file: table(["Début;Fin;Valeur (en kW)"], (value, t) => `${wall(t)};${wall(t + 1)};${comma(value)}0`),
  },
  "Enedis: exports": {
    role: "solar",
    scale: 1e-3,
    file: table(
      ["Type de comptage : Puissance moyenne injectée", "Début;Fin;Valeur (en kW)"],
      (value, t) => `${wall(t)};${wall(t + 1)};${comma(value)}0`,
    ),
  },
  "Enedis: JSON": {
    role: "demand",
    scale: 1e-6,
    file: json({
      meter_reading: {
        reading_type: { unit: "W" },
        interval_reading: VALUES.map((value, t) => ({
          value,
          date: wall(t + 1),
          interval_length: "PT60M",
          measure_type: "B",
        })),
      },
    }),
  },
  "Green Button: a table for each direction": {
    role: "demand",
    scale: 1e-3,
    options: { zone: "Europe/Berlin" },
    file: file([
      "Energy Usage Information",
      ...["Delivered", "Received"].flatMap((flow) => [
        "Data for period starting: 2024-01-15 00:00:00  for 24 hours",
        `Energy  ${flow} time period,Usage ${flow}(Real energy in kilowatt-hours),Reading quality`,
        ...VALUES.map((value, t) => `"${wall(t)} to ${wall(t + 1)}","${flow === "Delivered" ? value : 0}",""`),
        "",
      ]),
    ]),
  },
  "Green Button": {
    role: "demand",
    scale: 1e-3,
    options: { zone: "Europe/Berlin" },
    file: table(
      [
        "Name,NOBODY",
        'Address,"1 Made-up St, Nowhere"',
        "Account Number,0000000000",
        "Service,Service 1",
        "",
        "TYPE,DATE,START TIME,END TIME,IMPORT (kWh),EXPORT (kWh),COST,NOTES",
      ],
      (value, t) => `Electric usage,2024-01-15,${hour(t)}:00,${hour(t)}:59,${value},0.00,$0.25,`,
    ),
  },
  "Green Button: XML": {
    role: "demand",
    scale: 1e-6,
    file: file([
      '<?xml version="1.0"?><feed xmlns="http://www.w3.org/2005/Atom" xmlns:espi="http://naesb.org/espi">',
      ...greenMeter(1, 19, 0),
      ...greenMeter(2, 1, 1000),
      "</feed>",
    ]),
  },
  Fluvius: {
    role: "demand",
    scale: 4e-3,
    minutes: 15,
    file: table(
      ["Van datum;Van tijdstip;Tot datum;Tot tijdstip;EAN;Meter;Metertype;Register;Volume;Eenheid;Validatiestatus"],
      (value, t) =>
        [
          ["Afname", `${comma(value)}0`, "Gevalideerd"],
          ["Injectie", "", "Geen verbruik"],
        ].map(
          ([register, volume, status]) =>
            `15-01-2024;${wall(t, 15).slice(11)};15-01-2024;${wall(t + 1, 15).slice(11)};="541448800000000000";1SAG0;Digitale Meter;${register} ${t < 12 ? "Nacht" : "Dag"};${volume};kWh;${status}`,
        ),
    ),
  },
  "Home Assistant: a total": {
    role: "demand",
    scale: 1e-3,
    options: { units: { demand: "kWh" } },
    warns: /running total/,
    file: table(["entity_id,state,last_changed"], (_, t) => `sensor.grid,${total(t)},${utc(t)}`, [
      `sensor.grid,${total(24)},${utc(24)}`,
    ]),
  },
  "Home Assistant: a power": {
    role: "demand",
    scale: 1e-6,
    minutes: 5,
    warns: /taken as W/,
    file: table(
      ["entity_id,state,last_changed"],
      (value, t) => [`sensor.power,${value + 4},${utc(5 * t, 1)}`, `sensor.power,${value - 1},${utc(5 * t + 1, 1)}`],
      [`sensor.power,unavailable,${utc(24, 5)}`],
    ),
  },
  "regelleistung.net: FCR": {
    currency: "EUR",
    unit: "EUR/MW",
    minutes: 240,
    file: table(
      [
        "DATE_FROM,DATE_TO,PRODUCT_TYPE,TENDER_NUMBER,PRODUCTNAME,CROSSBORDER_SETTLEMENTCAPACITY_PRICE_[EUR/MW],GERMANY_DEMAND_[MW],GERMANY_SETTLEMENTCAPACITY_PRICE_[EUR/MW]",
      ],
      (value, t) =>
        [1, 2].map(
          (tender) =>
            `${blockDay(t)},${blockDay(t)},FCR,${tender},NEGPOS_${block(t)},9,500,${tender === 1 ? value : "-"}`,
        ),
    ),
  },
  "regelleistung.net: aFRR": {
    currency: "EUR",
    unit: "EUR/MW/h",
    minutes: 240,
    options: { where: { Direction: "POS" } },
    file: table(
      [
        "DATE_FROM;DATE_TO;TYPE_OF_RESERVES;PRODUCT;GERMANY_MIN_CAPACITY_PRICE_[(EUR/MW)/h];GERMANY_AVERAGE_CAPACITY_PRICE_[(EUR/MW)/h]",
      ],
      (value, t) =>
        ["POS", "NEG"].map(
          (side) => `${blockDay(t)};${blockDay(t)};aFRR;${side}_${block(t)};0,5;${side === "POS" ? comma(value) : 9}`,
        ),
    ),
  },
  "regelleistung.net: capacity beside energy": {
    currency: "EUR",
    unit: "EUR/MW",
    minutes: 240,
    file: table(
      [
        "Result overview",
        "DATE_FROM,DATE_TO,PRODUCT,GERMANY_AVERAGE_CAPACITY_PRICE_[EUR/MW],GERMANY_AVERAGE_ENERGY_PRICE_[EUR/MWh]",
      ],
      (value, t) => `${blockDay(t)},${blockDay(t)},POS_${block(t)},${value},600`,
    ),
  },
  "Energinet: reserves": {
    currency: "EUR",
    unit: "EUR/MW/h",
    file: table(["HourUTC,HourDK,FCR_N_PriceEUR"], (value, t) => `${utc(t).slice(0, 19)},${wall(t)},${value}`),
  },
  "ERCOT: reserves": {
    currency: "USD",
    unit: "USD/MW/h",
    start: "2024-01-15T06:00Z",
    options: { columns: { price: "REGUP" } },
    file: table(
      ["Delivery Date,Hour Ending,Repeated Hour Flag,REGDN,REGUP"],
      (value, t) => `01/15/2024,${hour(t + 1)}:00,N,3,${value}`,
    ),
  },
  "NESO: reserves": {
    currency: "GBP",
    unit: "GBP/MW/h",
    minutes: 240,
    options: { where: { auctionProduct: "DCL" } },
    file: table(
      [
        "auctionID,auctionProduct,serviceType,deliveryStart,deliveryEnd,clearedVolume,clearingPrice,linkedServiceWindowID",
      ],
      (value, t) =>
        ["DCH", "DCL"].map(
          (product) =>
            `7,${product},Response,${utc(t, 240).slice(0, 19)},${utc(t + 1, 240).slice(0, 19)},499,${product === "DCL" ? value : 9},`,
        ),
    ),
  },
};

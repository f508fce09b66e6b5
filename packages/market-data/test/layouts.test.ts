// Each publisher's layout is written out by luxon, with made-up values, over the three days around both clock changes.
import { DateTime } from "luxon";
import { describe, expect, test } from "vitest";
import { type MarketOptions, type Role, readMarket } from "../src/index.js";
import { expectSteps, file, otherWarnings } from "./support.js";

interface Step {
  start: DateTime;
  end: DateTime;
  /** Counted from 1 at local midnight. */
  period: number;
  isRepeat: boolean;
  value: number;
  /** The value with a decimal comma. */
  comma: string;
}

interface Sample {
  layout: string;
  zone: string;
  minutes: number;
  header: string[];
  row(step: Step): string | string[];
  currency?: string;
  role?: Role;
  options?: MarketOptions;
  isNewestFirst?: boolean;
  footer?: string;
}

const at = (time: DateTime, format: string) => time.toFormat(format, { locale: "en-US" });
const utc = (time: DateTime, format = "yyyy-MM-dd'T'HH:mm:ss") => at(time.toUTC(), format);
const two = (number: number) => String(number).padStart(2, "0");
const yesNo = (flag: boolean) => (flag ? "Y" : "N");
const [berlin, london, chicago, newYork] = ["Europe/Berlin", "Europe/London", "America/Chicago", "America/New_York"];
const GERMAN = "dd.MM.yyyy HH:mm";
const AMERICAN = "MM/dd/yyyy";

// biome-ignore format: a sample reads best with its header and its row each on one line
const SAMPLES: Record<string, Sample> = {
  "AEMO": { layout: "AEMO", zone: "Australia/Brisbane", minutes: 30, currency: "AUD",
    header: ["REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE"],
    row: (s) => `VIC1,"${at(s.end, "yyyy/MM/dd HH:mm:ss")}",5000.5,${s.value},TRADE` },
  "AEMO saved by a spreadsheet": { layout: "AEMO", zone: "Australia/Brisbane", minutes: 5, currency: "AUD",
    header: ["REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE"],
    row: (s) => `VIC1,${at(s.end, "d/MM/yyyy H:mm")},5000.5,${s.value},TRADE` },
  "AEMO's data model": { layout: "AEMO", zone: "Australia/Brisbane", minutes: 5, currency: "AUD", footer: 'C,"END OF REPORT",9',
    header: ["C,NEMP.WORLD,DVD_DISPATCHPRICE,AEMO,PUBLIC,2024/11/07,14:30:08,0000000123,,0000000123", "I,DISPATCH,PRICE,5,SETTLEMENTDATE,RUNNO,REGIONID,RRP,ROP,LASTCHANGED,RAISE6SECRRP"],
    row: (s) => `D,DISPATCH,PRICE,5,"${at(s.end, "yyyy/MM/dd HH:mm:ss")}",1,SA1,${s.value},3,"${at(s.start, "yyyy/MM/dd HH:mm:09")}",0.5` },
  ...Object.fromEntries(["dd-MMM-yy", "dd-MMM-yyyy", "yyyy-MM-dd", "yyyy-MM-dd'T00:00:00Z'", "dd/MM/yyyy"].map((format) => [`NESO with ${format}`, {
    layout: "NESO", zone: london, minutes: 30, role: "demand", footer: `${at(DateTime.utc(2024, 12, 1), format)},1,0,F,0`,
    header: ["SETTLEMENT_DATE,SETTLEMENT_PERIOD,ND,FORECAST_ACTUAL_INDICATOR,ENGLAND_WALES_DEMAND"],
    row: (s) => `${at(s.start, format)},${s.period},${s.value},A,7` }])),
  "Elexon system prices": { layout: "Elexon", zone: london, minutes: 30, currency: "GBP", isNewestFirst: true,
    header: ["SettlementDate,SettlementPeriod,StartTime,CreatedDateTime,SystemSellPrice,SystemBuyPrice,BsadDefaulted,PriceDerivationCode,ReserveScarcityPrice,NetImbalanceVolume"],
    row: (s) => `${at(s.start, "yyyy-MM-dd")},${s.period},${utc(s.start)}Z,${utc(s.end)}Z,${s.value},${s.value},false,P,0,12.5` },
  "Elexon's portal": { layout: "Elexon", zone: london, minutes: 30, currency: "GBP",
    header: ["Settlement Date,Settlement Period,System Sell Price(GBP/MWh),System Buy Price(GBP/MWh),Net Imbalance Volume(MWh)"],
    row: (s) => `${at(s.start, "dd/MM/yyyy")},${s.period},${s.value},${s.value},-80.125` },
  "Energinet with semicolons": { layout: "Energinet", zone: "Europe/Copenhagen", minutes: 60, currency: "EUR", isNewestFirst: true, options: { where: { PriceArea: "dk2" } },
    header: ["HourUTC;HourDK;PriceArea;SpotPriceDKK;SpotPriceEUR"],
    row: (s) => [`DK1;1,000000;2,000000`, `DK2;3,000000;${s.comma}`].map((rest) => `${utc(s.start, "yyyy-MM-dd HH:mm")};${at(s.start, "yyyy-MM-dd HH:mm")};${rest}`) },
  "Energinet's quarter-hours": { layout: "Energinet", zone: "Europe/Copenhagen", minutes: 15, currency: "EUR", isNewestFirst: true,
    header: ["TimeUTC;TimeDK;PriceArea;DayAheadPriceEUR;DayAheadPriceDKK"],
    row: (s) => `${utc(s.start)};${at(s.start, "yyyy-MM-dd'T'HH:mm:ss")};DK1;${s.comma};7,46` },
  "Energinet by its local column": { layout: "Energinet", zone: "Europe/Copenhagen", minutes: 60, currency: "EUR", isNewestFirst: true,
    header: ["HourDK,PriceArea,SpotPriceEUR"],
    row: (s) => `${at(s.start, "yyyy-MM-dd HH:mm")},DK1,${s.value}` },
  "SMARD in English": { layout: "SMARD", zone: berlin, minutes: 15, currency: "EUR",
    header: ["Start date;End date;Germany/Luxembourg [€/MWh] Original resolutions;DE/AT/LU [€/MWh] Original resolutions"],
    row: (s) => `${at(s.start, "MMM d, yyyy h:mm a")};${at(s.end, "MMM d, yyyy h:mm a")};${s.value};-` },
  "SMARD with date, start and end": { layout: "SMARD", zone: berlin, minutes: 15, role: "demand",
    header: ["Datum;Anfang;Ende;Gesamt (Netzlast) [MWh] Originalauflösungen;Residuallast [MWh] Originalauflösungen;Pumpspeicher [MWh] Originalauflösungen"],
    row: (s) => `${at(s.start, "dd.MM.yyyy;HH:mm")};${at(s.end, "HH:mm")};${String(s.value / 4).replace(".", ",")};1.500;12` },
  "SMARD's oldest form": { layout: "SMARD", zone: berlin, minutes: 60, currency: "EUR",
    header: ["Date;Time of day;Germany/Luxembourg[€/MWh]"],
    row: (s) => `${at(s.start, "MMM d, yyyy;h:mm a")};${s.value}` },
  "ENTSO-E prices in CET": { layout: "ENTSO-E", zone: berlin, minutes: 60, currency: "EUR",
    header: ['"MTU (CET)","Day-ahead Price [EUR/MWh]"'],
    row: (s) => `"${at(s.start, GERMAN)} - ${at(s.end, GERMAN)}","${s.value} EUR"` },
  "ENTSO-E prices with a currency column": { layout: "ENTSO-E", zone: "Europe/Helsinki", minutes: 60, currency: "RON",
    header: ['"MTU (EET/EEST)","Day-ahead Price [Currency/MWh]","Currency","BZN|RO"'],
    row: (s) => `"${at(s.start, GERMAN)} - ${at(s.end, GERMAN)}","${s.value}","RON"` },
  "ENTSO-E prices of 2025": { layout: "ENTSO-E", zone: berlin, minutes: 15, currency: "EUR", options: { where: { Sequence: "Sequence Sequence 1" } },
    header: ['"MTU (CET/CEST)","Area","Sequence","Day-ahead Price (EUR/MWh)","Intraday Period (CET/CEST)","Intraday Price (EUR/MWh)"'],
    row: (s) => [s.value, 1].map((price, k) => `"${[s.start, s.end].map((time) => at(time, "dd/MM/yyyy HH:mm:ss") + (time.weekday === 7 && time.hour < 4 ? ` (${time.isInDST ? "CEST" : "CET"})` : "")).join(" - ")}","BZN|DE-LU","Sequence Sequence ${k + 1}","${price}","",""`) },
  "ENTSO-E load": { layout: "ENTSO-E", zone: berlin, minutes: 15, role: "demand",
    header: ['"Time (CET/CEST)","Day-ahead Total Load Forecast [MW] - BZN|DE-LU","Actual Total Load [MW] - BZN|DE-LU"'],
    row: (s) => `"${at(s.start, GERMAN)} - ${at(s.end, GERMAN)}","9","${s.value}"` },
  "ENTSO-E load of 2025": { layout: "ENTSO-E", zone: "UTC", minutes: 60, role: "demand",
    header: ['"MTU (UTC)","Area","Actual Total Load (MW)","Day-ahead Total Load Forecast (MW)"'],
    row: (s) => `"${at(s.start, "dd/MM/yyyy HH:mm")} - ${at(s.end, "dd/MM/yyyy HH:mm")}","BZN|CZ","${s.value}","9"` },
  "ENTSO-E generation": { layout: "ENTSO-E", zone: berlin, minutes: 60, role: "wind",
    header: ['"Area","MTU","Solar  - Actual Aggregated [MW]","Wind Offshore  - Actual Aggregated [MW]","Wind Onshore  - Actual Aggregated [MW]"'],
    row: (s) => `"BZN|NL","${at(s.start, GERMAN)} - ${at(s.end, GERMAN)} (CET/CEST)","n/e","${s.value - 2}","2"` },
  "ENTSO-E by day, as in its workbooks": { layout: "ENTSO-E", zone: berlin, minutes: 60, currency: "EUR",
    header: ["Day-ahead Prices", "01.01.2024 00:00 - 01.01.2025 00:00 - CET/CEST"],
    row: (s) => [...(s.period === 1 ? ["", at(s.start, "dd.MM.yyyy"), "MTU,BZN|FR", ",Day-ahead Price", ",[EUR/MWh]"] : []), `${at(s.start, "HH:mm")} - ${at(s.end, "HH:mm")},${s.value}`] },
  "ENTSO-E's bulk files": { layout: "ENTSO-E", zone: "UTC", minutes: 60, currency: "EUR", options: { where: { MapCode: "SE2" } },
    header: ["DateTime\tResolutionCode\tAreaCode\tAreaTypeCode\tAreaName\tMapCode\tPrice\tCurrency\tUpdateTime"],
    row: (s) => [`PL\t1\tPLN`, `SE2\t${s.value}\tEUR`].map((rest) => `${utc(s.start, "yyyy-MM-dd HH:mm:ss.000")}\tPT60M\t10Y\tBZN\tAn area\t${rest}\t2024-01-01 13:16:07`) },
  "Energy-Charts in German": { layout: "Energy-Charts", zone: berlin, minutes: 15, currency: "EUR",
    header: ['"Die Daten dienen nur der Information."', "Datum (MEZ),Last,Day Ahead Auktion (DE-LU),CO2 Emissionszertifikate", ',Leistung (MW),"Preis (EUR/MWh, EUR/tCO2)","Preis (EUR/MWh, EUR/tCO2)"'],
    row: (s) => `${at(s.start, "yyyy-MM-dd'T'HH:mmZZ")},40000.5,${s.value},70` },
  "Nord Pool's old files": { layout: "Nord Pool", zone: "Europe/Oslo", minutes: 60, currency: "DKK", options: { columns: { price: "tromsø" } },
    header: ["Elspot Prices in DKK/MWh;;;", "Data was last updated 31-12-2024;;;", ";Hours;SYS;Tromsø"],
    row: (s) => `${at(s.start, "dd-MM-yyyy;HH")}Ê-Ê${two((s.start.hour + 1) % 24)};191,05;${s.comma}` },
  "Nord Pool's data portal": { layout: "Nord Pool", zone: "Europe/Oslo", minutes: 15, currency: "SEK", options: { columns: { price: "SE3" } },
    header: ["Delivery Start (CET);Delivery End (CET);SE2 Price (SEK);SE3 Price (SEK)"],
    row: (s) => `${at(s.start, `${GERMAN}:ss`)};${at(s.end, `${GERMAN}:ss`)};4.5;${s.value}` },
  "Nord Pool's two rows of header": { layout: "Nord Pool", zone: "Europe/Oslo", minutes: 60, currency: "EUR", options: { columns: { price: "NO2" } },
    header: ["Delivery Start (CET);Delivery End (CET);NO1;NO2", ";;Price (EUR);Price (EUR)"],
    row: (s) => `${at(s.start, `${GERMAN}:ss`)};${at(s.end, `${GERMAN}:ss`)};4.5;${s.value}` },
  ...Object.fromEntries([60, 15].map((minutes) => [`OMIE by ${minutes} minutes`, {
    layout: "OMIE", zone: "Europe/Madrid", minutes, currency: "EUR", options: { columns: { price: "ES" } }, footer: "*",
    header: ["MARGINALPDBC;"],
    row: (s) => `${at(s.start, "yyyy;MM;dd")};${s.period};7.5;${s.value};` }])),
  "ERCOT day ahead": { layout: "ERCOT", zone: chicago, minutes: 60, currency: "USD",
    header: ["DeliveryDate,HourEnding,SettlementPoint,SettlementPointPrice,DSTFlag"],
    row: (s) => `${at(s.start, AMERICAN)},${two(s.start.hour + 1)}:00,HB_WEST, ${s.value},${yesNo(s.isRepeat)}` },
  "ERCOT real time": { layout: "ERCOT", zone: chicago, minutes: 15, currency: "USD", options: { where: { SettlementPointType: "LZ" } },
    header: ["DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointName,SettlementPointType,SettlementPointPrice,DSTFlag"],
    row: (s) => [`LZ,${s.value}`, "LZEW,3"].map((rest) => `${at(s.start, AMERICAN)},${s.start.hour + 1},${s.start.minute / 15 + 1},LZ_WEST,${rest},${yesNo(s.isRepeat)}`) },
  "ERCOT load": { layout: "ERCOT", zone: chicago, minutes: 60, role: "demand",
    header: ["Hour Ending,COAST,WEST,ERCOT"],
    row: (s) => `${at(s.start, AMERICAN)} ${two(s.start.hour + 1)}:00${s.isRepeat ? " DST" : ""},"10,500.25",900,${s.value}` },
  "CAISO real time": { layout: "CAISO", zone: "America/Los_Angeles", minutes: 5, currency: "USD", options: { where: { LMP_TYPE: "LMP" } },
    header: ["INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,OPR_DT,OPR_HR,NODE,LMP_TYPE,POS,VALUE,OPR_INTERVAL,GROUP"],
    row: (s) => [`LMP,1,${s.value}`, "MCC,1,0"].map((rest) => `${utc(s.start)}-00:00,${utc(s.end)}-00:00,${at(s.start, "yyyy-MM-dd")},${s.start.hour + 1},TH_NP15,${rest},1,1`) },
  "NYISO real time": { layout: "NYISO", zone: newYork, minutes: 5, currency: "USD",
    header: ['"Time Stamp","Name","PTID","LBMP ($/MWHr)","Marginal Cost Losses ($/MWHr)","Marginal Cost Congestion ($/MWHr)"'],
    row: (s) => `"${at(s.end, `${AMERICAN} HH:mm:ss`)}","N.Y.C.",61761,${s.value},1.2,0.00` },
  "NYISO load": { layout: "NYISO", zone: newYork, minutes: 60, role: "demand",
    header: ['"Time Stamp","Time Zone","Name","PTID","Integrated Load"'],
    row: (s) => `"${at(s.start, `${AMERICAN} HH:mm:ss`)}","${at(s.start, "ZZZZ")}","WEST",61752,${s.value}` },
  "Open Power System Data": { layout: "Open Power System Data", zone: berlin, minutes: 60, options: { columns: { price: "DK_1" } },
    header: ["utc_timestamp,cet_cest_timestamp,AT_price_day_ahead,DK_1_load_actual_entsoe_transparency,DK_1_price_day_ahead"],
    row: (s) => `${utc(s.start)}Z,${at(s.start, "yyyy-MM-dd'T'HH:mm:ssZZZ")},,2000.5,${s.value}` },
  "Open Power System Data with stacked headers": { layout: "Open Power System Data", zone: berlin, minutes: 60, currency: "EUR", options: { columns: { price: "DK_1 price" } },
    header: ["region,AT,DK_1,DK_1", "variable,price,load,price", "attribute,day_ahead,actual,day_ahead", "source,own,own,own", "web,https://a.example,https://a.example,https://a.example", "unit,EUR,MW,EUR", "utc_timestamp,,,"],
    row: (s) => `${utc(s.start)}Z,3.5,2000.5,${s.value}` },
  "PJM": { layout: "PJM", zone: newYork, minutes: 60, currency: "USD",
    header: ["datetime_beginning_utc,datetime_beginning_ept,pnode_id,pnode_name,system_energy_price_da,total_lmp_da,congestion_price_da,row_is_current"],
    row: (s) => `${utc(s.start, "M/d/yyyy h:mm:ss a")},${at(s.start, "M/d/yyyy h:mm:ss a")},1,PJM-RTO,20.5,${s.value},0.25,True` },
  "ISO New England": { layout: "ISO New England", zone: newYork, minutes: 60, currency: "USD", footer: '"T","72 lines"',
    header: ['"C","Day-Ahead Energy Market Hourly LMP Report"', '"C","Report generated: 03/16/2024 13:07:54 EDT"', '"H","Date","Hour Ending","Location ID","Locational Marginal Price","Energy Component"', '"H","Date","HE","String","Number","Number"'],
    row: (s) => `"D","${at(s.start, AMERICAN)}","${two(s.start.hour + 1)}${s.isRepeat ? "X" : ""}","4000",${s.value},9.5` },
  "IESO": { layout: "IESO", zone: "Etc/GMT+5", minutes: 60, currency: "CAD",
    header: ["\\\\Yearly HOEP OR Predispatch Report,,,", "\\\\Created at 2025-01-31 08:02:20,,,", "Date,Hour,HOEP,Hour 1 Predispatch"],
    row: (s) => `${at(s.start, "yyyy-MM-dd")},${s.start.hour + 1},${s.value},33.8` },
  "Ember": { layout: "general", zone: "UTC", minutes: 60, currency: "EUR",
    header: ["Country,ISO3 Code,Datetime (UTC),Datetime (Local),Price (EUR/MWhe)"],
    row: (s) => `Italy,ITA,${utc(s.start, "yyyy-MM-dd HH:mm:ss")},${at(s.start.setZone(berlin), "yyyy-MM-dd HH:mm:ss")},${s.value}` },
  "GME": { layout: "GME", zone: "Europe/Rome", minutes: 60, currency: "EUR",
    header: ["Data;Ora;PUN;NORD"],
    row: (s) => `${at(s.start, "yyyyMMdd")};${s.period};${s.comma};3,5` },
  "AESO": { layout: "AESO", zone: "America/Edmonton", minutes: 60, currency: "CAD",
    header: ["Pool Price", '""', "Date (HE),Price ($),30Ravg ($),AIL Demand (MW)"],
    row: (s) => `"${at(s.start, AMERICAN)} ${two(s.start.hour + 1)}${s.isRepeat ? "*" : ""}","${s.value}","50.5","9000.0"` },
  "AEMO's dashboard": { layout: "AEMO", zone: "Australia/Brisbane", minutes: 30, currency: "AUD",
    header: ["Settlement Date,Spot Price ($/MWh),Scheduled Demand (MW),Type"],
    row: (s) => `${at(s.end, "dd/MM/yyyy HH:mm")},${s.value},5000,ACTUAL` },
  "Elexon's old market index": { layout: "Elexon", zone: london, minutes: 30, currency: "GBP",
    header: ["HDR,MARKET INDEX DATA"], footer: "FTR,144",
    row: (s) => `MID,APXMIDP,${at(s.start, "yyyyMMdd")},${s.period},${s.value},500.5` },
  "ENTSO-E generation with the clock in its cells": { layout: "ENTSO-E", zone: berlin, minutes: 60, role: "solar",
    header: ['"Area","MTU","Solar  - Actual Aggregated [MW]"'],
    row: (s) => `"BZN|NL","${at(s.start, GERMAN)} - ${at(s.end, GERMAN)} (CET)","${s.value}"` },
  "Energy-Charts without offsets": { layout: "Energy-Charts", zone: berlin, minutes: 60, currency: "EUR",
    header: ["Date (GMT+2),Day Ahead Auction (DE-LU)", ",Price (EUR/MWh)"],
    row: (s) => `${at(s.start, "yyyy-MM-dd HH:mm")},${s.value}` },
  "OMIE's labelled quarter-hours": { layout: "OMIE", zone: "Europe/Madrid", minutes: 15, currency: "EUR",
    header: ["OMIE - Mercado de electricidad;;;", "", "Fecha;Periodo;Precio marginal (EUR/MWh);"],
    row: (s) => `${at(s.start, "dd/MM/yyyy")};H${Math.ceil(s.period / 4)}Q${s.start.minute / 15 + 1};${s.comma};` },
  "ERCOT's display of real-time prices": { layout: "ERCOT", zone: chicago, minutes: 15, currency: "USD", options: { columns: { price: "HB_WEST" } },
    header: ["Oper Day,Interval Ending,HB_NORTH,HB_WEST"],
    row: (s) => `${at(s.start, AMERICAN)},${two(s.start.hour + Number(s.start.minute === 45))}${two(s.end.minute)},3,${s.value}` },
  "ERCOT with 24:00 shown as midnight": { layout: "ERCOT", zone: chicago, minutes: 60, currency: "USD", isNewestFirst: true,
    header: ["Delivery Date,Hour Ending,Repeated Hour Flag,Settlement Point Price"],
    row: (s) => `${at(s.start, AMERICAN)},${two((s.start.hour + 1) % 24)}:00,${yesNo(s.isRepeat)},${s.value}` },
  "CAISO load": { layout: "CAISO", zone: "America/Los_Angeles", minutes: 60, role: "demand",
    header: ["INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,LOAD_TYPE,TAC_AREA_NAME,POS,MW,GROUP"],
    row: (s) => `${utc(s.start)}-00:00,${utc(s.end)}-00:00,0,CA ISO-TAC,3.8,${s.value},1` },
  "NYISO's custom reports": { layout: "NYISO", zone: newYork, minutes: 60, currency: "USD",
    header: ["Eastern Date Hour,Zone Name,Zone PTID,DAM Zonal LBMP,DAM Zonal Losses,DAM Zonal Price Version"],
    row: (s) => `${at(s.start, "yyyy/MM/dd HH:mm:ss")},WEST,61752,${s.value},0.5,1` },
  "ISO New England's zonal data": { layout: "ISO New England", zone: newYork, minutes: 60, currency: "USD", options: { columns: { price: "DA_LMP" } },
    header: ["Date,Hr_End,DA_LMP,DA_EC,RT_LMP"],
    row: (s) => `${at(s.start, "M/d/yyyy")},${two(s.start.hour + 1)}${s.isRepeat ? "X" : ""},${s.value},3,4` },
  "Terna": { layout: "Terna", zone: "Europe/Rome", minutes: 15, role: "demand", isNewestFirst: true,
    header: ["Date,Total Load [MW],Forecast Total Load [MW],Bidding Zone"],
    row: (s) => `${at(s.start, "yyyy-MM-dd HH:mm:ss")},${s.value},9,Italy` },
  "a local time beside an end in GMT": { layout: "general", zone: "UTC", minutes: 60,
    header: ["Interval,GMTIntervalEnd,Pnode,LMP"],
    row: (s) => `${at(s.end.setZone(chicago), `${AMERICAN} HH:mm:ss`)},${utc(s.end, `${AMERICAN} HH:mm:ss`)},HUB,${s.value}` },
  "local ends before those in UTC": { layout: "general", zone: "UTC", minutes: 60,
    header: ["Start (local),End (local),Start (UTC),End (UTC),Price"],
    row: (s) => [...[s.start, s.end].map((time) => at(time.setZone(chicago), GERMAN)), utc(s.start), utc(s.end), s.value].join() },
  "a column that names the zone": { layout: "general", zone: chicago, minutes: 60,
    header: ["time,timezone,price"],
    row: (s) => `${at(s.start, "yyyy-MM-dd HH:mm")},${chicago},${s.value}` },
  "a column of zones": { layout: "general", zone: berlin, minutes: 60,
    header: ["Datum;von;Zeitzone von;bis;Zeitzone bis;Spotmarktpreis in ct/kWh"],
    row: (s) => `${at(s.start, "dd.MM.yyyy;HH:mm")};${s.start.isInDST ? "CEST" : "CET"};${at(s.end, "HH:mm")};CET;${(s.value / 10).toFixed(3).replace(".", ",")}` },
};

function stepsAround(sunday: string, { zone, minutes }: Sample): Step[] {
  const first = DateTime.fromISO(sunday, { zone }).minus({ days: 1 });
  const count = first.plus({ days: 3 }).diff(first).as("minutes") / minutes;
  return Array.from({ length: count }, (_, t) => {
    const start = first.plus({ minutes: t * minutes });
    const value = ((t * 37) % 101) - 20.25;
    const period = start.diff(start.startOf("day")).as("minutes") / minutes + 1;
    const isRepeat = start.minus({ hours: 1 }).hour === start.hour;
    return { start, end: start.plus({ minutes }), period, isRepeat, value, comma: String(value).replace(".", ",") };
  });
}

describe.each(Object.entries(SAMPLES))("%s", (_, sample) => {
  const sundays = sample.zone.startsWith("America") ? ["2024-03-10", "2024-11-03"] : ["2024-03-31", "2024-10-27"];
  test.each(sundays)("is read around %s", async (sunday) => {
    const { role = "price", header, footer = "" } = sample;
    const steps = stepsAround(sunday, sample);
    const rows = (sample.isNewestFirst ? steps.toReversed() : steps).flatMap(sample.row);
    const market = await readMarket([file([...header, ...rows, footer])], { ...sample.options, required: [role] });
    expectSteps(market, steps[0].start.toISO(), sample.minutes, steps.length);
    expect([...market[role === "price" ? role : `${role}MW`]]).toEqual(steps.map(({ value }) => value));
    expect([market.sources[0].layout, market.zone, market.currency]).toEqual([
      sample.layout,
      sample.zone,
      sample.currency ?? null,
    ]);
    const { layout: found } = market.sources[0];
    const dropped = found === "NESO" ? [expect.stringMatching(/1 row .* forecasts/)] : [];
    expect(found === "general" ? otherWarnings(market) : market.warnings).toEqual(dropped);
  });
});

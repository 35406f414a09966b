import type { Plan } from "../plans/plan.ts";
import type { Address, Format } from "./format.ts";
import { scorelines } from "./prose/scorelines.ts";
import { statements } from "./prose/statements.ts";
import { alphaVantage } from "./services/alpha-vantage.ts";
import { binance } from "./services/binance.ts";
import { bls } from "./services/bls.ts";
import { clarity } from "./services/clarity.ts";
import { coinbase } from "./services/coinbase.ts";
import { coinGecko } from "./services/coingecko.ts";
import { espn } from "./services/espn.ts";
import { fred } from "./services/fred.ts";
import { ghcn } from "./services/ghcn.ts";
import { jsonStat } from "./services/json-stat.ts";
import { kraken } from "./services/kraken.ts";
import { mesonetAsos } from "./services/mesonet-asos.ts";
import { mesonetCli } from "./services/mesonet-cli.ts";
import { mlb } from "./services/mlb.ts";
import { nhl } from "./services/nhl.ts";
import { nwsCf6 } from "./services/nws-cf6.ts";
import { nwsCli } from "./services/nws-cli.ts";
import { openMeteo } from "./services/open-meteo.ts";
import { sdmxCsv } from "./services/sdmx-csv.ts";
import { sdmxJson } from "./services/sdmx-json.ts";
import { sdmxMl } from "./services/sdmx-ml.ts";
import { usgs } from "./services/usgs.ts";
import { weatherGov } from "./services/weather-gov.ts";
import { yahoo } from "./services/yahoo.ts";
import { records } from "./structured/records.ts";
import { tables } from "./structured/tables.ts";

/** The first that knows a document reads it. A league's own feed comes before another's copy. */
export const SERVICE_FORMATS: readonly Format[] = [
  binance,
  coinbase,
  kraken,
  mlb,
  nhl,
  espn,
  mesonetAsos,
  mesonetCli,
  nwsCli,
  nwsCf6,
  ghcn,
  openMeteo,
  weatherGov,
  yahoo,
  alphaVantage,
  coinGecko,
  fred,
  bls,
  sdmxCsv,
  sdmxJson,
  sdmxMl,
  jsonStat,
  usgs,
  clarity,
];

/** For a document of no known service. All of them read it, and what they find must agree. */
export const GENERIC_FORMATS: readonly Format[] = [tables, records, scorelines, statements];

/** Only one, since a second source that is down would fail the rating's gate and add no certainty. */
export const addressFor = (plan: Plan): Address | undefined =>
  SERVICE_FORMATS.map((format) => format.locate?.(plan)).find(Boolean);

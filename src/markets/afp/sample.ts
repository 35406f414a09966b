import { NETWORKS } from "./networks.ts";

/** An invented product, whose API is one of the sample sources. */
export const SAMPLE_PRODUCT = {
  product: {
    base: {
      metadata: {
        builder: "0x1111111111111111111111111111111111111111",
        symbol: "CROWD14X26",
        description: "Attendance at the Harbour Cup final, in thousands",
      },
      oracleSpec: {
        oracleAddress: NETWORKS.bakerloo.oracle,
        fsvDecimals: 0,
        fspAlpha: "0.001",
        fspBeta: "0",
        fsvCalldata: "0x",
      },
      collateralAsset: NETWORKS.bakerloo.collateral,
      startTime: "2026-11-02T00:00:00Z",
      pointValue: "1",
      priceDecimals: 2,
    },
    expirySpec: { earliestFSPSubmissionTime: "2026-11-15T00:00:00Z", tradeoutInterval: 3600 },
    minPrice: "0",
    maxPrice: "40",
  },
  outcome_space: {
    fsp_type: "scalar",
    description: "Attendance at Harbour Cup matches",
    base_case: {
      condition: "The match on {observation.reference_date} is played.",
      fsp_resolution: "FSP is the attendance, in thousands.",
    },
    units: "people",
    source_name: "Score Feed",
    source_uri: "https://scorefeed.example/",
    frequency: "daily",
  },
  outcome_point: {
    fsp_type: "scalar",
    observation: { reference_date: "2026-11-14", release_date: "2026-11-14" },
  },
  oracle_config: {
    description: "Reads the day's match from Score Feed.",
    evaluation_api_spec: {
      url: "https://scorefeed.example/matches/{observation.reference_date}.json",
      date_path: "$.matches[*].date",
      value_path: "$.matches[*].attendance",
    },
  },
  oracle_fallback: { fallback_time: "2026-11-22T00:00:00Z", fallback_fsp: "15.00" },
};

/** The API operations that agents get as tools, by operation id. */
export const TOOLS = [
  {
    name: "rate_market",
    operationId: "rateMarketDefinition",
    description:
      "Grade a market definition from Aaa to C by reading its sources, publish the rating, and schedule its resolution. Try it with preview_rating first, which gives the same reply.",
    publishes: true,
  },
  {
    name: "preview_rating",
    operationId: "previewRating",
    description:
      "Grade a market definition without publishing it. settlement.settleable says whether it will settle, settlement.sources gives each source's outlook, and caps names any flaw that holds the score down. Apply the improvements, best first, and preview again. Stores nothing.",
  },
  {
    name: "get_rating_performance",
    operationId: "getRatingPerformance",
    description:
      "For each grade, count the markets that resolved, went unresolved or were void, with 95% intervals.",
  },
  {
    name: "get_rating",
    operationId: "getMarketRating",
    description: "Fetch a market's current rating by its id, with how it will settle.",
  },
  {
    name: "review_listing",
    operationId: "reviewListing",
    description:
      "Find flaws in a market written as prose, each with a fix, and its dispute risk. Stores nothing.",
  },
  {
    name: "plan_listing",
    operationId: "planListing",
    description:
      "Turn a market written as prose into a definition for rate_market or preview_resolution, with the address of its data. settlement says how it would settle, or which clauses are in the way. Fetches and stores nothing.",
  },
  {
    name: "mend_market",
    operationId: "mendMarket",
    description:
      "Apply the mechanical fixes to a definition or a listing. Returns it mended, with a diff and the flaws left for you. Stores nothing.",
  },
  {
    name: "validate_afp_product",
    operationId: "validateAfpProduct",
    description:
      "Check an AFP product document, and compute its product id and extended-metadata CID. Stores nothing.",
  },
  {
    name: "preview_afp_settlement",
    operationId: "previewAfpSettlement",
    description:
      "Read an AFP product's API now, and show the price at which it would settle. Stores nothing.",
  },
  {
    name: "import_market",
    operationId: "importMarkets",
    description:
      "Import and review a market from its platform's URL or payload. Gives a definition for rate_market where one can be made; if there is also planned, use the definition in that.",
  },
  {
    name: "preview_resolution",
    operationId: "previewResolution",
    description:
      "Read a definition's sources now, and show the answer and quote from each. Stores nothing.",
  },
  {
    name: "get_resolution",
    operationId: "getResolution",
    description: "Fetch where a rated market's resolution stands, with its quotes.",
  },
  {
    name: "suggest_markets",
    operationId: "suggestMarkets",
    description: "Suggest markets from a topic or an article. Needs a key and a model.",
  },
  {
    name: "draft_market",
    operationId: "startDraft",
    description:
      "Start drafting a market from an idea; poll get_draft with the id. Needs a key and a model.",
    publishes: true,
  },
  {
    name: "get_draft",
    operationId: "getDraft",
    description: "Fetch a draft's run record, with its exports once it is finalised.",
  },
  {
    name: "score_forecasts",
    operationId: "scoreForecasts",
    description:
      "Rank forecasters from rows of forecaster, question, probability and outcome, by Brier score or another method. Stores nothing.",
  },
  {
    name: "list_scoring_methods",
    operationId: "listScoringMethods",
    description: "List the methods that score_forecasts takes, with their options.",
  },
];

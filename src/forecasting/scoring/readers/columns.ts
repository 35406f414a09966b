import { fold } from "../../../shared/text/strings.ts";

/** The headings that each field goes by, best first, without case, spaces or punctuation. */
// biome-ignore format: a table
const HEADINGS = {
  forecaster: ["forecaster", "forecasterid", "forecastername", "username", "user", "userid", "model", "modelname", "participant", "participantid", "expert", "player", "predictor", "agent", "team", "author", "respondent", "name", "yourname", "fullname", "displayname", "nickname"],
  question: ["questionid", "qid", "question", "marketid", "problemid", "eventid", "taskid", "market", "problem", "event", "task", "item", "questiontitle", "title", "id"],
  title: ["question", "questiontitle", "title"],
  probability: ["probability", "prob", "probabilityyes", "probyes", "pyes", "forecast", "prediction", "predictedprobability", "p", "estimate", "percent", "percentage"],
  probabilities: ["probabilities", "probs"],
  cdf: ["cdf"],
  value: ["value"],
  outcome: ["outcome", "resolution", "resolvedto", "result", "actual", "truth", "groundtruth", "answer", "happened", "label", "y"],
  resolved: ["resolved", "isresolved"],
  time: ["time", "timestamp", "forecasttime", "forecastdate", "createdat", "submittedat", "starttime", "datetime", "date"],
  end_time: ["endtime", "withdrawnat"],
  weight: ["weight"],
  imputed: ["imputed"],
  in_crowd: ["incrowd"],
  market_price: ["marketprice", "marketprobability", "marketprob", "marketvalueonduedate", "marketprobabilityatfreeze", "yesprice", "price"],
  yes_prices: ["yesprices"],
  no_prices: ["noprices"],
  category: ["category", "topic", "domain", "tag", "source"],
  source: ["source"],
  question_weight: ["questionweight"],
  type: ["type", "questiontype"],
  options: ["options"],
  min: ["rangemin", "min"],
  max: ["rangemax", "max"],
  zero_point: ["zeropoint"],
  open_lower: ["openlower", "openlowerbound"],
  open_upper: ["openupper", "openupperbound"],
  open_time: ["opentime", "openedat"],
  close_time: ["closetime", "scheduledclosetime"],
  actual_close_time: ["actualclosetime"],
  spot_time: ["spottime"],
  due_time: ["duetime", "duedate", "forecastduedate"],
  resolve_time: ["resolvetime", "resolvedat", "resolutiontime", "resolutiondate"],
  release_date: ["releasedate", "modelreleasedate"],
  benchmark: ["benchmark"],
} as const;

export type Field = keyof typeof HEADINGS;

/** The position of each field that a table has. */
export type Columns = Partial<Record<Field, number>>;

/** A heading as it is compared. A unit after it, as in "Probability (%)", is left out. */
export const keyOf = (heading: string): string =>
  fold(heading.slice(0, 100))
    .replace(/(?<=\S)\s*(?:\([^()]*\)|\[[^[\]]*\])$|(?<=\S)[\s_](?:percent|pct)$/, "")
    .replace(/[^\p{L}\p{N}]/gu, "");

export function columnsOf(header: readonly string[]): Columns {
  const keys = header.map(keyOf);
  return Object.fromEntries(
    Object.entries(HEADINGS).flatMap(([field, headings]) => {
      const heading = headings.find((each) => keys.includes(each));
      return heading ? [[field, keys.indexOf(heading)]] : [];
    }),
  );
}

/** A row's cell for a field; empty if the table has no such column. */
export const cellAt = (cells: readonly string[], column: number | undefined): string =>
  column === undefined ? "" : (cells[column] ?? "");

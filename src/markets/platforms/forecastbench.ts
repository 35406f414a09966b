import * as z from "zod";
import { amount, identifier, time } from "./fields.ts";
import {
  binaryPrices,
  notAMarket,
  type Platform,
  type PlatformMarket,
  paragraphs,
  YES_NO,
} from "./platform.ts";
import { sourcesIn } from "./sources.ts";

const stated = z
  .string()
  .nullish()
  .transform((text) => (text && text !== "N/A" ? text : undefined));

const questionSchema = z.object({
  // A list marks a combination of two other questions.
  id: z.union([identifier, z.array(identifier)]),
  source: z.string(),
  question: z.string(),
  resolution_criteria: stated,
  market_info_resolution_criteria: stated,
  background: stated,
  market_info_open_datetime: time,
  market_info_close_datetime: time,
  freeze_datetime: time,
  freeze_datetime_value: amount,
  resolution_dates: z.union([z.array(z.string()), stated.transform(() => [])]),
});

const setSchema = z.object({ forecast_due_date: z.string(), questions: z.array(questionSchema) });

function fromQuestion(question: z.infer<typeof questionSchema>, due: string): PlatformMarket {
  const [horizon, ...later] = question.resolution_dates;
  const fill = (text: string): string =>
    text
      .replaceAll("{forecast_due_date}", due)
      .replaceAll("{resolution_date}", horizon ?? "the resolution date");
  // A question taken from a market keeps that market's rules in its background.
  const marketRules = horizon
    ? undefined
    : (question.market_info_resolution_criteria ?? question.background);
  const rules = fill(paragraphs(question.resolution_criteria, marketRules));
  const prices = horizon ? undefined : binaryPrices(question.freeze_datetime_value);
  return {
    external_id: `${question.source}:${question.id}`,
    listing: {
      title: fill(question.question),
      rules,
      outcomes: YES_NO,
      source_urls: sourcesIn(rules),
      open_time: question.market_info_open_datetime,
      close_time: time.parse(horizon) ?? question.market_info_close_datetime,
    },
    prices,
    settlement: { status: "open" },
    notes: [
      prices && `Prices are as frozen on ${question.freeze_datetime ?? "the set's freeze date"}.`,
      later.length > 0 && `It is asked for ${later.length + 1} dates; this is the first.`,
      question.source === "yfinance" &&
        "It compares prices on two days, which a share split in between would distort.",
    ],
  };
}

export const forecastbench: Platform = {
  key: "forecastbench",
  name: "ForecastBench",
  domains: [],
  recognises: (item) => "forecast_due_date" in item,
  read(item) {
    const other = ["resolutions", "forecasts"].find((key) => key in Object(item));
    if (other)
      throw notAMarket(
        `a ForecastBench set of ${other}`,
        "Import the question set of the same date.",
      );
    const { forecast_due_date, questions } = setSchema.parse(item);
    return questions
      .filter(({ id }) => !Array.isArray(id))
      .map((question) => fromQuestion(question, forecast_due_date));
  },
};

import * as z from "zod";
import { pricesFor } from "../../competitions/markets.ts";
import { describeQuestion, type PublicQuestion } from "../../competitions/public-question.ts";
import type { Form, Question } from "../../competitions/question.ts";
import { hasEnded, type Rules } from "../../competitions/rules.ts";
import { webUrl } from "../../market/definition.ts";
import { expected, instant } from "../../market/fields.ts";
import { isYesOrNo } from "../../market/outcomes.ts";
import { invalid, Refusal } from "../../market/refusal.ts";
import { maskUrl } from "../../market/secrets.ts";
import type { PlatformMarket } from "../../platforms/platform.ts";
import { GRADES } from "../../rating/bands.ts";
import { commit } from "../../store/database.ts";
import { addQuestion, countPending, findQuestion } from "../../store/questions.ts";
import { timestamp } from "../../text/calendar.ts";
import { randomHex } from "../../text/digest.ts";
import { admit, type Caller } from "../access.ts";
import { getRating } from "../browse-ratings.ts";
import { getResolution } from "../browse-resolutions.ts";
import type { Context } from "../context.ts";
import { dispatchSoon } from "../dispatch.ts";
import { loadMarkets } from "../import-markets.ts";
import { getOwnCompetition } from "./manage.ts";

const MAX_PENDING = 1000;

export const newQuestionSchema = z
  .object(
    {
      market_id: z
        .string()
        .trim()
        .toLowerCase()
        .optional()
        .describe("A rated market, which Assay resolves."),
      url: webUrl()
        .optional()
        .describe("Or a platform's market, which settles as its platform does."),
      external_id: z
        .string()
        .optional()
        .describe("Which of the URL's markets; by default the first."),
      closes_at: instant()
        .optional()
        .describe(
          "By default, when the market's window opens or its trading closes. Set it before the event.",
        ),
      range: z
        .object({ min: z.number(), max: z.number() })
        .refine(({ min, max }) => min < max, "min must be below max")
        .optional()
        .describe("Asks for a number's CDF over this range."),
    },
    expected('a JSON object with "market_id" or "url"'),
  )
  .refine(
    ({ market_id, url }) => Boolean(market_id) !== Boolean(url),
    'give either "market_id" or "url"',
  );

type Request = z.infer<typeof newQuestionSchema>;

/** A market's side of a question: what it asks, and the latest that forecasts can honestly close. */
type Subject = Pick<Question, "title" | "origin"> & {
  key: string;
  outcomes?: string[];
  prices?: PlatformMarket["prices"];
  latestClose: number;
};

async function ratedSubject(
  context: Context,
  { min_grade = "Ca" }: Rules,
  id: string,
  { range }: Request,
): Promise<Subject> {
  const [{ rating_band, market_definition: definition }, { status }] = await Promise.all([
    getRating(context, id),
    getResolution(context, id),
  ]);
  if (GRADES.indexOf(rating_band.rating) > GRADES.indexOf(min_grade))
    throw invalid([
      `market_id: is rated ${rating_band.rating}, and this competition needs ${min_grade} or better`,
    ]);
  if (status !== "scheduled")
    throw invalid([
      `market_id: is ${status.replace("_", " ")}; only a market that is still to be read can be asked`,
    ]);
  const { prompt, answer_type, expected_results, comparison_operator } = definition;
  const base = {
    key: id,
    origin: { type: "market" as const, market_id: id },
    latestClose: Date.parse(definition.resolution_start),
  };
  if (answer_type === "string")
    return { ...base, title: prompt, outcomes: expected_results.map(String) };
  return range
    ? { ...base, title: prompt }
    : {
        ...base,
        title: `${prompt} (${comparison_operator} ${expected_results[0]})`,
        outcomes: ["Yes", "No"],
      };
}

async function importedSubject(
  context: Context,
  url: string,
  { external_id }: Request,
): Promise<Subject> {
  const found = (await loadMarkets(context, url)).find(
    ({ market }) => !external_id || market.external_id === external_id,
  );
  if (!found)
    throw invalid(["external_id: is not one of this URL's markets; /v0/imports lists them"]);
  const { listing, settlement, prices } = found.market;
  if (!found.platform.load)
    throw invalid([
      `url: ${found.platform.name} does not publish outcomes there, so this could never settle`,
    ]);
  if (settlement.status !== "open")
    throw invalid([`url: this market is ${settlement.status}; only an open one can be asked`]);
  return {
    key: `${found.platform.key}:${found.market.external_id}`,
    origin: {
      type: "import",
      url: found.market.permalink ?? maskUrl(url),
      external_id: found.market.external_id,
    },
    title: listing.title,
    outcomes: listing.outcomes,
    prices,
    latestClose: Date.parse(listing.close_time ?? "") || Infinity,
  };
}

function formOf({ outcomes: listed, prices }: Subject, { range }: Request, { rule }: Rules): Form {
  if (!listed?.length) {
    if (!range)
      throw invalid([
        "range: is missing; this market's answer is a number, so give the range for its CDF",
      ]);
    if (rule !== "brier")
      throw invalid(["range: a CDF can be scored only in a competition whose rule is brier"]);
    return { type: "continuous", ...range };
  }
  if (range || listed.length < 2)
    throw invalid([
      range
        ? "range: is only for a market whose answer is a number"
        : "market_id: lists one outcome, which leaves nothing to forecast",
    ]);
  // A lone probability is of the first outcome, which had better be Yes.
  const outcomes =
    listed.every(isYesOrNo) && /^\s*[nf]/i.test(listed[0] ?? "") ? listed.toReversed() : listed;
  return { type: "choice", outcomes, prices: pricesFor(outcomes, prices) };
}

export async function askQuestion(
  context: Context,
  caller: Caller,
  id: string,
  request: Request,
): Promise<PublicQuestion> {
  const { db } = context;
  const { rules } = await getOwnCompetition(context, caller, id);
  if (rules.feed || hasEnded(rules, Date.now()))
    throw new Refusal(
      "CONFLICT",
      rules.feed
        ? "This competition's questions come from its feed."
        : "This competition has ended.",
    );
  await admit(context, caller, request.url ? "costly" : "cheap");
  if ((await countPending(db, id)) >= MAX_PENDING)
    throw new Refusal("CONFLICT", `A competition may have ${MAX_PENDING} questions pending.`);
  const subject = await (request.url
    ? importedSubject(context, request.url, request)
    : ratedSubject(context, rules, request.market_id ?? "", request));
  const now = Date.now();
  const closes_at = request.closes_at ? Date.parse(request.closes_at) : subject.latestClose;
  if (closes_at === Infinity)
    throw invalid(["closes_at: is missing, and the market gives no closing time"]);
  if (closes_at > subject.latestClose)
    throw invalid([
      `closes_at: must not be after ${timestamp(subject.latestClose)}, when the answer may be known`,
    ]);
  if (closes_at <= now)
    throw invalid([
      `closes_at: ${timestamp(closes_at)} is in the past, so nobody could forecast it`,
    ]);

  const question = {
    id: `q_${randomHex(8)}`,
    title: subject.title,
    origin: subject.origin,
    form: formOf(subject, request, rules),
    opens_at: now,
    closes_at,
  };
  await commit(
    db,
    addQuestion(
      db,
      id,
      subject.key,
      question,
      Math.max(now, closes_at - rules.lead_seconds * 1000),
    ),
  );
  const stored = await findQuestion(db, question.id);
  if (!stored) throw new Refusal("CONFLICT", "This competition already asks about that market.");
  await dispatchSoon(context);
  return describeQuestion(stored, now);
}

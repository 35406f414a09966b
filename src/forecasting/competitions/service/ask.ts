import * as z from "zod";
import { admit, type Caller } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import { commit } from "../../../infra/database/database.ts";
import { dispatchSoon } from "../../../infra/jobs/dispatch.ts";
import { timestamp } from "../../../shared/calendar.ts";
import { randomHex } from "../../../shared/digest.ts";
import { expected, instant } from "../../../shared/fields.ts";
import { invalid, Refusal } from "../../../shared/refusal.ts";
import { webUrl } from "../../../shared/url.ts";
import { describeQuestion, type PublicQuestion } from "../public-question.ts";
import { hasEnded } from "../rules.ts";
import { addQuestion, countPending, findQuestion } from "../store/questions.ts";
import { getOwnCompetition } from "./manage.ts";
import { formOf, importedSubject, ratedSubject } from "./question-subject.ts";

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

export async function askQuestion(
  context: Context,
  caller: Caller,
  id: string,
  request: z.infer<typeof newQuestionSchema>,
): Promise<PublicQuestion> {
  const { db } = context;
  const { rules } = await getOwnCompetition(context, caller, id);
  if (rules.feed) throw new Refusal("CONFLICT", "This competition's questions come from its feed.");
  if (hasEnded(rules, Date.now())) throw new Refusal("CONFLICT", "This competition has ended.");
  await admit(context, caller, request.url ? "costly" : "cheap");
  if ((await countPending(db, id)) >= MAX_PENDING)
    throw new Refusal("CONFLICT", `A competition may have ${MAX_PENDING} questions pending.`);
  const subject = await (request.url
    ? importedSubject(context, request.url, request.external_id)
    : ratedSubject(context, rules, request.market_id ?? "", request.range));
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
    form: formOf(subject, request.range, rules),
    opens_at: now,
    closes_at,
  };
  const callAt = Math.max(now, closes_at - rules.lead_seconds * 1000);
  await commit(db, addQuestion(db, id, subject.key, question, callAt));
  const stored = await findQuestion(db, question.id);
  if (!stored) throw new Refusal("CONFLICT", "This competition already asks about that market.");
  await dispatchSoon(context);
  return describeQuestion(stored, now);
}

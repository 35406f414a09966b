import * as z from "zod";
import { isJsonObject } from "../../shared/json.ts";
import { amount, identifier, optional, time, words } from "./fields.ts";
import {
  binaryPrices,
  notAMarket,
  notAMarketPage,
  openOrClosed,
  type Platform,
  type PlatformMarket,
  type PlatformStatus,
  paragraphs,
  pricesOf,
  resolvedTo,
  YES_NO,
} from "./platform.ts";
import { sourcesIn } from "./sources.ts";

const numbers = optional(z.array(amount));
const criteria = { resolution_criteria: words, fine_print: words };

const questionSchema = z.object({
  ...criteria,
  id: identifier,
  title: words,
  label: words,
  type: z.enum(["binary", "multiple_choice", "numeric", "discrete", "date"]),
  status: words,
  options: optional(z.array(z.string())),
  unit: words,
  scaling: optional(z.object({ range_min: amount, range_max: amount })),
  resolution: optional(identifier),
  open_time: time,
  scheduled_close_time: time,
  scheduled_resolve_time: time,
  default_aggregation_method: words,
  aggregations: optional(
    z.record(
      z.string(),
      optional(
        z.object({ latest: optional(z.object({ centers: numbers, forecast_values: numbers })) }),
      ),
    ),
  ),
});

const postSchema = z.object({
  id: identifier,
  title: z.string(),
  notebook: z.unknown().optional(),
  question: optional(questionSchema),
  group_of_questions: optional(z.object({ ...criteria, questions: z.array(questionSchema) })),
  conditional: optional(
    z.object({
      condition: questionSchema,
      condition_child: questionSchema,
      question_yes: questionSchema,
      question_no: questionSchema,
    }),
  ),
});

/** The API that Metaculus served until 2024, whose dumps are still about. */
const legacySchema = z.object({
  ...criteria,
  id: identifier,
  title: z.string(),
  possibilities: z.object({ type: words }),
  publish_time: time,
  close_time: time,
  resolve_time: time,
  active_state: words,
  resolution: amount,
  community_prediction: optional(z.object({ full: optional(z.object({ q2: amount })) })),
});

type MetaculusQuestion = z.infer<typeof questionSchema>;

const UNBOUNDED = "it asks for a number or a date, with no threshold to compare it with";

function settlementOf({ resolution, status, type }: MetaculusQuestion): PlatformStatus {
  if (resolution === undefined) return openOrClosed(status === "closed" || status === "resolved");
  if (/^(?:ambiguous|annulled)$/.test(resolution)) return { status: "void" };
  if (type === "multiple_choice") return resolvedTo(resolution);
  if (type === "binary") {
    const outcome = YES_NO.find((each) => each.toLowerCase() === resolution);
    return outcome ? resolvedTo(outcome) : { status: "closed" };
  }
  // "above_upper_bound" stays a word: it is not the bound.
  return resolvedTo(Number.isFinite(Number(resolution)) ? Number(resolution) : resolution);
}

function lateCloseNote(closes = "", resolves = ""): string | false {
  return (
    Date.parse(closes) > Date.parse(resolves) &&
    `It closes (${closes}) after its resolve time (${resolves}), so forecasts can be made when the answer is known.`
  );
}

function fromQuestion(
  question: MetaculusQuestion,
  external_id: string,
  title: string,
  rules: string,
): PlatformMarket {
  const {
    type,
    options = [],
    aggregations,
    default_aggregation_method = "recency_weighted",
  } = question;
  const latest = aggregations?.[default_aggregation_method]?.latest;
  const outcomes = type === "binary" ? YES_NO : type === "multiple_choice" ? options : undefined;
  const settlement = settlementOf(question);
  const { range_min: min, range_max: max } = question.scaling ?? {};
  return {
    external_id,
    listing: {
      title,
      rules: paragraphs(rules, question.unit && `Unit: ${question.unit}.`),
      outcomes,
      source_urls: sourcesIn(rules),
      open_time: question.open_time,
      close_time: question.scheduled_close_time,
    },
    prices:
      type === "binary"
        ? binaryPrices(latest?.centers?.[0])
        : outcomes && pricesOf(outcomes, latest?.forecast_values ?? latest?.centers ?? []),
    settlement,
    range: min !== undefined && max !== undefined ? { min, max } : undefined,
    answerTime: question.scheduled_resolve_time,
    undefinable: outcomes ? undefined : UNBOUNDED,
    notes: [
      question.status === "resolved" &&
        settlement.status === "closed" &&
        "Metaculus withholds its resolution from this token.",
      lateCloseNote(question.scheduled_close_time, question.scheduled_resolve_time),
    ],
  };
}

const rulesOf = (...parts: (z.infer<z.ZodObject<typeof criteria>> | undefined)[]): string =>
  paragraphs(...parts.flatMap((part) => [part?.resolution_criteria, part?.fine_print]));

function fromPost({
  id,
  title,
  question,
  group_of_questions: group,
  conditional,
  notebook,
}: z.infer<typeof postSchema>): PlatformMarket[] {
  if (question) return [fromQuestion(question, id, title, rulesOf(question))];
  if (group) {
    return group.questions.map((each) =>
      fromQuestion(
        each,
        `${id}/${each.id}`,
        each.label ? `${title} (${each.label})` : (each.title ?? title),
        rulesOf(group, each),
      ),
    );
  }
  if (!conditional)
    throw notAMarket(
      notebook ? "a Metaculus notebook" : "a Metaculus post with no question",
      "Import one of the questions that it links to.",
    );
  const { condition, condition_child: child, question_yes, question_no } = conditional;
  return [question_yes, question_no].map((branch, at) => {
    const premise = `This applies only if "${condition.title}" resolves ${YES_NO[at]}; otherwise it is annulled.`;
    const market = fromQuestion(
      branch,
      `${id}/${branch.id}`,
      child.title ?? title,
      paragraphs(premise, rulesOf(child)),
    );
    return { ...market, undefinable: "it is conditional on another question" };
  });
}

function fromLegacy(post: z.infer<typeof legacySchema>): PlatformMarket {
  const { resolution } = post;
  const isBinary = post.possibilities.type === "binary";
  const rules = rulesOf(post);
  let settlement = openOrClosed(/CLOSE|RESOL/.test(post.active_state ?? ""));
  // −1 is ambiguous and −2 annulled.
  if (resolution !== undefined && resolution < 0) settlement = { status: "void" };
  else if (resolution !== undefined && isBinary)
    settlement = resolvedTo(resolution === 1 ? "Yes" : "No");
  return {
    external_id: post.id,
    listing: {
      title: post.title,
      rules,
      outcomes: isBinary ? YES_NO : undefined,
      source_urls: sourcesIn(rules),
      open_time: post.publish_time,
      close_time: post.close_time,
    },
    prices: isBinary ? binaryPrices(post.community_prediction?.full?.q2) : undefined,
    settlement,
    answerTime: post.resolve_time,
    notes: [settlement.status === "open" && lateCloseNote(post.close_time, post.resolve_time)],
    undefinable: isBinary ? undefined : UNBOUNDED,
  };
}

export const metaculus: Platform = {
  key: "metaculus",
  name: "Metaculus",
  domains: ["metaculus.com"],
  credential: {
    setting: "METACULUS_TOKEN",
    header: (token) => ({ authorization: `Token ${token}` }),
  },
  async load(page, get) {
    if (page.pathname.startsWith("/notebooks/"))
      throw notAMarket("a Metaculus notebook", "Import one of the questions that it links to.");
    const id = /\/(?:questions|posts|c\/[^/]+)\/(\d{1,9})(?:\/|$)/.exec(page.pathname)?.[1];
    if (!id) throw notAMarketPage("Metaculus", "https://www.metaculus.com/questions/{id}/");
    const post = await get(`https://www.metaculus.com/api/posts/${id}/?with_cp=true`);
    const chosen = page.searchParams.get("sub-question");
    const group = isJsonObject(post) ? post.group_of_questions : undefined;
    if (!chosen || !isJsonObject(post) || !isJsonObject(group) || !Array.isArray(group.questions))
      return post;
    const questions = group.questions.filter(
      (question) => identifier.safeParse(Object(question).id).data === chosen,
    );
    return questions.length > 0
      ? { ...post, group_of_questions: { ...group, questions } }
      : undefined;
  },
  recognises: (item) =>
    [
      "nr_forecasters",
      "curation_status",
      "possibilities",
      "group_of_questions",
      "conditional",
      "notebook",
    ].some((key) => key in item) || "resolution_criteria" in Object(item.question),
  read: (item) =>
    "possibilities" in Object(item)
      ? [fromLegacy(legacySchema.parse(item))]
      : fromPost(postSchema.parse(item)),
};

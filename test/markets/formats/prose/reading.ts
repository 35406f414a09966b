import { expect } from "vitest";
import { parseSource } from "../../../../src/markets/documents/parse.ts";
import { findQuote, quotableText } from "../../../../src/markets/documents/quote.ts";
import { scorelines } from "../../../../src/markets/formats/prose/scorelines.ts";
import { statements } from "../../../../src/markets/formats/prose/statements.ts";
import { DAY, isoDay } from "../../../../src/shared/calendar.ts";

function span(period) {
  if (!period) return "undated";
  const [first, last] = [isoDay(period.start), isoDay(period.end - DAY)];
  return first === last ? first : `${first}/${last}`;
}

const joined = (...parts) => parts.filter((part) => part !== undefined && part !== "").join(" ");
const named = (labels) => labels.map(({ role, text }) => `[${role}: ${text}]`).join(" ");
const entrant = ({ names, score, rank }) => joined(names[0], score, rank && `#${rank}`);

/** "final Lakeside 2 #1, Hillcrest 1 2027-03-06 [event: Harbor Cup]". */
const describeResult = ({ status, entrants, decidedIn, period, labels }) =>
  joined(status, entrants.map(entrant).join(", "), decidedIn, span(period), named(labels));

/** "final close 9 $ 2027-03-05 [entity: Acme]". */
function describeFigure(series) {
  const { status, value } = series.pointAt(0);
  const { field, terms, unit, labels } = series;
  return joined(status, field, ...terms, value, unit, span(series.periodAt(0)), named(labels));
}

/** A body's facts, whole and in a form that is short to compare, once their evidence is checked. */
export async function read(body, path = "/") {
  const { document } = await parseSource(new TextEncoder().encode(body), "");
  const url = new URL(path, "https://news.example");
  const facts = [scorelines, statements].flatMap((format) => format.read(document, url) ?? []);
  const results = facts.flatMap((each) => [...(each.results?.() ?? [])]);
  const series = facts.flatMap((each) => [...(each.series?.() ?? [])]);
  for (const { evidence } of [...results, ...series.map((each) => each.pointAt(0))])
    expect(findQuote(quotableText(document), String(evidence))).toBeDefined();
  return { results, series, said: [...results.map(describeResult), ...series.map(describeFigure)] };
}

export const said = async (body, path = "/") => (await read(body, path)).said;

/** Each "¶" starts a block, which is a paragraph unless it has its own markup. */
export function page(headline, text, published = "") {
  const blocks = text.split("¶").map((each) => (each.startsWith("<") ? each : `<p>${each}</p>`));
  return `<meta name="date" content="${published}"><h1>${headline}</h1>${blocks.join("")}`;
}

/** 6 March 2027 is a Saturday. */
export const report = (text) => page("Match report", text, "2027-03-06");

export const FILLING =
  "¶The stands were full and the wind came in off the water all afternoon, as it always does on that stretch of the coast.".repeat(
    12,
  );

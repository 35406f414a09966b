import { PLAN_CONFLICT } from "../../../markets/plans/settlement.ts";
import { BANDS } from "../../../markets/rating/bands.ts";
import { CEILINGS } from "../../../markets/rating/ceiling.ts";
import { CRITERIA, GATES } from "../../../markets/rating/criteria.ts";
import { RATING_VERSION } from "../../../markets/rating/rating.ts";
import { RUBRIC } from "../../../markets/review/rule.ts";
import { RULES } from "../../../markets/review/rules.ts";
import { readBlocklist } from "../../../markets/sources/service/manage-blocklist.ts";
import { contextFor, type PageRequestContext, page } from "../page.tsx";
import { Facts, GradeBadge, Intro, Section } from "../parts/marks.tsx";

const CEILING_CASES = {
  [`At most ${CEILINGS.unresolvable}`]:
    "It cannot resolve as written: the window ends before the event, too few sources could ever answer, no listed outcome can win, the date does not exist, or the question gives orders to its judge.",
  [`At most ${CEILINGS.disputable}`]:
    "The answer is a matter of opinion, or another blocker stands.",
  [`At most ${CEILINGS.doubtful}`]:
    "The quorum needs a doubtful source, or exact agreement between venues that differ.",
};

const OUTLOOKS = {
  Proven: "It gives the answer now, or it gave one in a rehearsal.",
  Likely: "It is a page of record for this very event, which will be filled in.",
  Doubtful: "It is on the subject, but will probably not hold the answer.",
  Never: "It is about something else, or does not carry what is measured.",
};

export async function methodPage(visit: PageRequestContext): Promise<Response> {
  const context = contextFor(visit);
  const { domains } = await readBlocklist(context);
  const judged = CRITERIA.filter(({ judge }) => judge)
    .map(({ name }) => name)
    .join(", ");
  return page(
    visit,
    { title: "Method" },
    <>
      <Intro title="Method">
        A definition must pass {GATES.length} gates. Its score is then the weighted sum of{" "}
        {CRITERIA.length} criteria, held under any ceiling, and its grade is the band that the score
        reaches. This is version {RATING_VERSION}.
      </Intro>
      <div class="columns">
        <Section title="Gates and criteria">
          <ul class="entries">
            {[...GATES, ...CRITERIA].map((criterion) => (
              <li>
                <div class="entry-head">
                  <h3>{criterion.name}</h3>
                  <span class="small figure">
                    {"weight" in criterion ? `${criterion.weight * 100} points` : "Gate"}
                  </span>
                </div>
                <p>{criterion.description}</p>
              </li>
            ))}
          </ul>
          <p class="small">
            Here {context.model ? "a language model" : "the built-in evaluator"} scores {judged}.
            Blocklisted: {domains.slice(0, 50).join(", ")}.
          </p>
        </Section>
        <Section title="Grades">
          <table>
            <thead>
              <tr>
                <th class="tight">Grade</th>
                <th class="tight">From</th>
                <th>Meaning</th>
              </tr>
            </thead>
            <tbody>
              {BANDS.map(({ rating, min_score, definition }) => (
                <tr>
                  <td>
                    <GradeBadge grade={rating} />
                  </td>
                  <td>{min_score}</td>
                  <td>{definition}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Section>
      </div>
      <Section title="Ceilings" id="ceilings">
        <p class="prose">
          Good sources cannot make up for a window that closes before the event. So a fatal flaw
          sets a ceiling, which the score cannot pass whatever the criteria add up to. A market's
          page shows the points as they were earned, and then the ceiling. Lifting it is always the
          first advice.
        </p>
        <Facts facts={CEILING_CASES} />
        <p class="prose">
          A window that is already over sets no ceiling, so that old markets can be graded. Whether
          a market will settle is said beside its grade, and{" "}
          <a href="/performance">how each grade has done</a> is published.
        </p>
      </Section>
      <Section title="Outlooks">
        <p class="prose">
          Most markets are rated before their answer exists, so each source is judged on whether it
          will hold it. Where it can be, the plan is rehearsed on an earlier date, round or edition
          of the same source.
        </p>
        <Facts facts={OUTLOOKS} />
      </Section>
      <Section title="Settlement">
        <p class="prose">
          When a market is rated, its prompt is compiled to a plan: what is measured, when, and how
          that becomes an outcome. The plan is frozen with the first passing rating, and code
          follows it to settle the market. If any clause is not understood there is no plan, and
          only a language model or a JSONPath on each source can give the answer.
        </p>
        <dl class="facts rules">
          <dt id={PLAN_CONFLICT}>
            <code>{PLAN_CONFLICT}</code>
          </dt>
          <dd>A plan that the creator wrote says other than the prompt, so nothing settles.</dd>
        </dl>
      </Section>
      <Section title="Review rules">
        <p class="prose">
          A market's wording is checked by {RULES.length} rules under six headings. Each finding
          quotes the words at fault and offers a fix.
        </p>
        {Object.entries(RUBRIC).map(([id, question]) => (
          <section>
            <h3>{question}</h3>
            <dl class="facts rules">
              {RULES.filter(({ rubric }) => rubric === id).map(({ code, summary }) => (
                <>
                  <dt id={code}>
                    <code>{code}</code>
                  </dt>
                  <dd>{summary}</dd>
                </>
              ))}
            </dl>
          </section>
        ))}
      </Section>
    </>,
  );
}

import type { Child } from "hono/jsx";
import { BANDS, type Grade } from "../../../markets/rating/bands.ts";
import { sayTime } from "../form-words.ts";

export type Tone = "pass" | "warning" | "fail" | "not_run";

export const GradeBadge = ({ grade }: { grade: Grade }) => (
  <span class="grade-badge" data-grade={grade}>
    {grade}
  </span>
);

export const Scale = ({ grade }: { grade?: Grade }) => (
  <ol class={grade ? "scale marked" : "scale"} aria-label="The rating scale, best first">
    {BANDS.map(({ rating, min_score }) => (
      <li data-grade={rating} aria-current={rating === grade ? "true" : undefined}>
        {rating}
        <small>{min_score}+</small>
      </li>
    ))}
  </ol>
);

/** An SVG, because the content security policy allows no inline width. Its figure always stands beside it. */
export const Bar = ({ percent, tone }: { percent: number; tone?: Tone }) => (
  <svg class="bar" data-tone={tone} aria-hidden="true">
    <rect width={`${percent}%`} height="100%" />
  </svg>
);

export const Tag = ({ tone, children }: { tone: Tone; children: string }) => (
  <span class="tag" data-tone={tone}>
    {children.replaceAll("_", " ")}
  </span>
);

export const When = ({ time }: { time: string }) => <time datetime={time}>{sayTime(time)}</time>;

export const Facts = ({ facts }: { facts: Record<string, Child> }) => (
  <dl class="facts">
    {Object.entries(facts)
      .filter(([, value]) => value || value === 0)
      .map(([name, value]) => (
        <>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </>
      ))}
  </dl>
);

export const Section = ({
  title,
  id,
  children,
}: {
  title: string;
  id?: string;
  children: Child;
}) => (
  <section id={id}>
    <h2>{title}</h2>
    {children}
  </section>
);

export const Intro = ({ title, children }: { title: string; children: Child }) => (
  <>
    <h1>{title}</h1>
    <p class="lede">{children}</p>
  </>
);

export const NextPage = ({ cursor }: { cursor?: string }) =>
  cursor ? (
    <p class="pager">
      <a href={`?cursor=${cursor}`} rel="next">
        Next page
      </a>
    </p>
  ) : null;

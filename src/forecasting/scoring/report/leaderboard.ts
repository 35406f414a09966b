import { count, fold } from "../../../shared/text/strings.ts";
import { rangeOf } from "../../charts/axis.ts";
import { type Markup, markup } from "../../charts/markup.ts";
import type { LeaderboardEntry } from "../methods.ts";
import { clamp } from "../statistics/summary.ts";
import { csvOf } from "./csv.ts";
import { scoreFormat, wholeNumber } from "./figures.ts";
import type { Report } from "./report.ts";

/** How the table is shown. A script sorts and searches in place; `form` does so without one. */
export interface View {
  /** The id of a form that asks for this report again. */
  form?: string;
  /** A column's key, after a minus sign for descending order. */
  sort?: string;
  search?: string;
  /** Rows beyond this many are in the CSV only. */
  maxRows?: number;
}

interface Row {
  forecaster: string;
  count: number;
  main?: LeaderboardEntry;
  others: (LeaderboardEntry | undefined)[];
}

interface Heading {
  key: string;
  label: string;
  sortValue(row: Row): number | string | undefined;
}

function rowsOf({ main, others }: Report): Row[] {
  const boards = others.map(
    ({ scores }) => new Map(scores.leaderboard.map((entry) => [entry.forecaster, entry])),
  );
  const rowOf = ({ forecaster, count }: Pick<Row, "forecaster" | "count">): Row => ({
    forecaster,
    count,
    others: boards.map((board) => board.get(forecaster)),
  });
  const { leaderboard, unranked } = main.scores;
  return [
    ...leaderboard.map((entry) => ({ ...rowOf(entry), main: entry })),
    ...unranked.map(rowOf),
  ];
}

const headingsOf = ({ main, others }: Report): Heading[] => [
  { key: "rank", label: "Rank", sortValue: (row) => row.main?.rank },
  { key: "forecaster", label: "Forecaster", sortValue: (row) => row.forecaster },
  { key: "score", label: main.method.name, sortValue: (row) => row.main?.score },
  { key: "count", label: "Count", sortValue: (row) => row.count },
  ...others.map(({ method: { key, name } }, index) => ({
    key,
    label: name.replace(/^Generalised |(?<=.) (?:Brier )?(?:score|model|error)$/g, ""),
    sortValue: (row: Row) => row.others[index]?.rank,
  })),
];

/** Rows without a value come last either way. */
function sorted(rows: Row[], { sortValue }: Heading, sign: number): Row[] {
  const { compare } = new Intl.Collator("en", { numeric: true });
  return rows.toSorted((first, second) => {
    const [a, b] = [sortValue(first), sortValue(second)];
    if (a === undefined || b === undefined)
      return Number(a === undefined) - Number(b === undefined);
    return sign * (typeof a === "number" ? a - Number(b) : compare(a, String(b)));
  });
}

function csvLink({ main, others }: Report, rows: readonly Row[]): Markup {
  const csv = csvOf([
    [
      ...["rank", "forecaster", "score", "count", "interval_low", "interval_high"],
      ...others.flatMap(({ method: { key } }) => [`${key}_rank`, `${key}_score`]),
    ],
    ...rows.map(({ forecaster, count, main, others }) => [
      ...[main?.rank, forecaster, main?.score, count, main?.interval?.[0], main?.interval?.[1]],
      ...others.flatMap((entry) => [entry?.rank, entry?.score]),
    ]),
  ]);
  const address = `data:text/csv;charset=utf-8,${encodeURIComponent(csv.toWellFormed()).replaceAll("%2C", ",")}`;
  return markup`<a class="button quiet" download="${main.method.key}.csv" href="${address}">Export CSV</a>`;
}

/** The share of interval ends left off each side of the scale, so that an outlier does not squeeze the rest. */
const OUTLYING = 0.04;

/** Draws each score and its interval on a scale that all rows share. */
function intervalPlotter(
  entries: readonly LeaderboardEntry[],
): (entry: LeaderboardEntry) => Markup {
  const ends = entries.flatMap(({ score, interval }) => interval ?? [score]).sort((a, b) => a - b);
  const cut = Math.floor(ends.length * OUTLYING);
  const leaders = entries.slice(0, 1).flatMap(({ score, interval }) => interval ?? [score]);
  const [least, most] = rangeOf([...ends.slice(cut, ends.length - cut), ...leaders]);
  const at = (value: number): string =>
    `${clamp((100 * (value - least)) / (most - least || 1), 0, 100).toFixed(1)}%`;
  return ({ score, interval: [low, high] = [score, score] }) =>
    markup`<svg aria-hidden="true"><line x1="${at(low)}" x2="${at(high)}" y1="5" y2="5"/>${
      score >= least && score <= most && markup`<circle cx="${at(score)}" cy="5" r="3"/>`
    }</svg>`;
}

export function renderLeaderboard(report: Report, view: View): Markup {
  const { form, search = "", maxRows = Infinity } = view;
  const { leaderboard } = report.main.scores;
  const headings = headingsOf(report);
  const sortedBy = headings.find(({ key }) => key === view.sort?.replace(/^-/, "")) ?? headings[0];
  const sign = view.sort?.startsWith("-") ? -1 : 1;
  const all = rowsOf(report);
  const isFound = ({ forecaster }: Row): boolean => fold(forecaster).includes(fold(search));
  const ordered = sortedBy ? sorted(all, sortedBy, sign) : all;
  const shown = (all.length > maxRows ? ordered.filter(isFound) : ordered).slice(0, maxRows);
  const format = scoreFormat(leaderboard.map(({ score }) => score));
  const plot = intervalPlotter(leaderboard);
  const hasIntervals = leaderboard.some(({ interval }) => interval);
  const inForm = form && markup` form="${form}"`;

  const [rank, name, score, ...rest] = headings.map((heading) => {
    const isSorted = heading === sortedBy;
    const order = isSorted && markup` aria-sort="${sign > 0 ? "ascending" : "descending"}"`;
    const next = `${isSorted && sign > 0 ? "-" : ""}${heading.key}`;
    return markup`<th scope="col"${order}><button${inForm} name="sort" value="${next}">${heading.label}</button></th>`;
  });
  const renderRow = (row: Row): Markup => {
    const { forecaster, main, others } = row;
    const range = main?.interval?.map(format).join(" to ");
    return markup`<tr${!isFound(row) && markup` hidden`}><td>${main?.rank ?? "–"}</td><th scope="row">${forecaster}</th><td data-value="${main?.score}">${main ? format(main.score) : "–"}</td>${
      hasIntervals && markup`<td class="interval"><span>${range}</span>${main && plot(main)}</td>`
    }<td class="count">${row.count}</td>${others.map((entry) => markup`<td>${entry?.rank ?? "–"}</td>`)}</tr>\n`;
  };
  const found = shown.filter(isFound).length;
  const ownColumns = hasIntervals ? 5 : 4;
  return markup`<div class="leaderboard">
<div class="leaderboard-tools">
<input type="search"${inForm} name="search" value="${search}" placeholder="Find a forecaster" aria-label="Find a forecaster">
<p class="small" role="status" data-total="${count(all.length, "forecaster")}">${found < all.length && `${wholeNumber(found)} of `}${count(all.length, "forecaster")}</p>
${csvLink(report, all)}</div>
<div class="leaderboard-rows" role="region" aria-label="Leaderboard" tabindex="0"><table${all.length > maxRows && markup` data-partial`}>
<thead>${
    report.others.length > 0 &&
    markup`<tr><td colspan="${ownColumns}"></td><th scope="colgroup" colspan="${report.others.length}">Rank by other methods</th></tr>`
  }<tr>${rank}${name}${score}${hasIntervals && markup`<th scope="col" class="interval">${Number((report.level * 100).toFixed(2))}% interval</th>`}${rest}</tr></thead>
<tbody>${shown.map(renderRow)}</tbody></table></div></div>`;
}

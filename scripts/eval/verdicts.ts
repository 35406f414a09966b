import { join } from "node:path";
import { createOutbound } from "../../src/app/cli/outbound.ts";
import type { Outbound } from "../../src/app/cli/runtime.ts";
import type { Resolution } from "../../src/markets/resolution/resolution.ts";
import { pickSettings, settingsSchema } from "../../src/shared/settings.ts";
import { OPERATOR_REQUEST_HEADER } from "../../src/shared/url-guard.ts";
import { report, reportShare } from "../support/report.ts";
import { noWeb, type Service, withService } from "../support/service.ts";
import { reportedCases, savedCases, trapCases, type VerdictCase } from "./verdict-cases.ts";

interface CaseSet {
  name: string;
  cases: VerdictCase[];
  /** The share of answerable cases that must be answered. */
  target: number;
}

/** Numbers are equal within the rounding of the label. */
function isRight({ answer }: VerdictCase, value: unknown): boolean {
  if (typeof answer !== "number" || typeof value !== "number") return value === answer;
  return Math.abs(value - answer) <= 0.5 * 10 ** -(String(answer).split(".")[1]?.length ?? 0);
}

async function scoreSet(
  { name, cases, target }: CaseSet,
  hostOf: (each: VerdictCase) => string,
  { call }: Service,
): Promise<void> {
  let [right, wrong] = [0, 0];
  for (const each of cases) {
    const { status, value } = await call<Resolution>("/v0/resolutions/preview", {
      ...each.question,
      source_urls: [`https://${hostOf(each)}${each.address}`],
      min_agreement: 1,
      resolution_start: "2026-12-01T00:00:00Z",
      resolution_end: "2026-12-08T00:00:00Z",
    });
    if (status !== "resolved") continue;
    if (isRight(each, value)) right++;
    else console.log(`    ${++wrong}. ${each.id}: gave ${value}, but the label is ${each.answer}`);
  }
  const answerable = cases.filter(({ answer }) => answer !== null).length;
  report(`${name}: wrong verdicts`, wrong, String, { atMost: 0 }, `of ${cases.length} cases`);
  reportShare(`${name}: answerable cases answered`, right, answerable, { atLeast: target });
}

/** Settles labelled cases through the API: with no model, and with one if the environment names it. */
export async function evaluateVerdicts(data: string): Promise<void> {
  const sets: CaseSet[] = [
    { name: "traps", cases: trapCases(data), target: 0.75 },
    { name: "feeds", cases: savedCases(join(data, "feeds"), true), target: 0.75 },
    { name: "pages", cases: savedCases(join(data, "pages"), false), target: 28 / 51 },
    { name: "reported faults", cases: reportedCases(data), target: 1 },
  ];
  const all = sets.flatMap(({ cases }) => cases);
  const hostOf = (each: VerdictCase): string => `n${all.indexOf(each)}x.example`;
  const web: Outbound = (request) =>
    all.find((each) => hostOf(each) === new URL(request.url).hostname)?.reply() ?? noWeb(request);
  await withService({ outbound: web }, async (service) => {
    for (const set of sets) await scoreSet(set, hostOf, service);
  });

  const settings = Object.fromEntries(
    Object.entries(pickSettings(process.env)).filter(([name]) => name.startsWith("MODEL_")),
  );
  if (!settings.MODEL_BASE_URL) return;
  const toModel = createOutbound(settingsSchema.parse(settings));
  const outbound: Outbound = (request) =>
    (request.headers.has(OPERATOR_REQUEST_HEADER) ? toModel : web)(request);
  await withService({ outbound, settings }, async (service) => {
    for (const set of sets)
      await scoreSet({ ...set, name: `${set.name}, with the model` }, hostOf, service);
  });
}

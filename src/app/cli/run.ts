import pLimit from "p-limit";
import { count } from "../../shared/text/strings.ts";
import type { AssayError } from "../client/error.ts";
import { asAssayError, EXIT, type ExitCode, exitCodeOf } from "./exit.ts";
import type { MarketOptions } from "./options.ts";
import { renderError } from "./output/error.ts";
import { notify, print, printableJson, printProblem, showProgress } from "./output/terminal.ts";

/** What came of one market. */
export interface TaskResult {
  /** What the API replied. */
  reply: unknown;
  render(): string[];
  /** Why it does not pass, if it does not. */
  shortfall?: string;
}

export interface Task {
  /** The file, and the line or index in it. */
  where: string;
  run(): Promise<TaskResult>;
}

const EMBEDDED_CONCURRENCY = 4;

async function report(where: string, outcome: TaskResult, json?: boolean): Promise<ExitCode> {
  await print(json ? [printableJson(outcome.reply)] : [...outcome.render(), ""]);
  if (!outcome.shortfall) return EXIT.passed;
  notify(`${where}: ${outcome.shortfall}`);
  return EXIT.fellShort;
}

async function reportError(where: string, error: AssayError, json?: boolean): Promise<ExitCode> {
  if (json) await print([printableJson(error)]);
  await printProblem(renderError(error, where));
  return exitCodeOf(error);
}

function summarise(codes: readonly ExitCode[]): string {
  const amount = (code: ExitCode): number => codes.filter((each) => each === code).length;
  const [passed, fellShort] = [amount(EXIT.passed), amount(EXIT.fellShort)];
  const failed = codes.length - passed - fellShort;
  return `${count(codes.length, "input")}: ${passed} passed, ${fellShort} fell short, ${failed} failed.`;
}

/** Runs every task, reports each in order, and ends the process. A task that throws fails only itself. */
export async function runTasks(
  activity: string,
  tasks: readonly Task[],
  { json, server }: MarketOptions,
): Promise<never> {
  // Calls to a server share one rate limit, so more at once would only queue there.
  const limit = pLimit(server ? 1 : EMBEDDED_CONCURRENCY);
  const started = tasks.map(({ where, run }) => ({
    where,
    result: limit(run).catch(asAssayError),
  }));
  const codes: ExitCode[] = [];
  for (const { where, result } of started) {
    const place = tasks.length > 1 ? ` ${codes.length + 1} of ${tasks.length}:` : "";
    showProgress(`${activity}${place} ${where}`);
    const outcome = await result;
    codes.push(
      outcome instanceof Error
        ? await reportError(where, outcome, json)
        : await report(where, outcome, json),
    );
  }
  await printProblem(tasks.length > 1 && !json ? [summarise(codes)] : []);
  // Exiting stops the embedded runtime at once, with whatever it is still fetching.
  process.exit(codes.reduce<number>((worst, code) => Math.max(worst, code), EXIT.passed));
}

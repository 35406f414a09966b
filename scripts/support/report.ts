export type Target = { atLeast: number } | { atMost: number };

const meets = (value: number, target: Target): boolean =>
  "atLeast" in target ? value >= target.atLeast : value <= target.atMost;

/** Prints one figure beside its target. A miss makes the command exit with 1. */
export function report(
  label: string,
  value: number,
  format: (value: number) => string,
  target?: Target,
  note = "",
): void {
  let verdict = "";
  if (target) {
    const bound =
      "atLeast" in target
        ? `at least ${format(target.atLeast)}`
        : `at most ${format(target.atMost)}`;
    verdict = `  [${meets(value, target) ? "met" : "MISSED"}: ${bound}]`;
    if (!meets(value, target)) process.exitCode = 1;
  }
  console.log(`  ${label}: ${format(value)}${note && ` (${note})`}${verdict}`);
}

export const reportShare = (label: string, part: number, whole: number, target?: Target): void =>
  report(
    label,
    part / whole,
    (share) => `${(share * 100).toFixed(1)}%`,
    target,
    `${part} of ${whole}`,
  );

export const reportRatio = (
  label: string,
  ratio: number,
  target: Target | undefined,
  note: string,
): void => report(label, ratio, (value) => `${value.toFixed(2)} ×`, target, note);

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;

/** Runs the named parts of a command, or all of them. */
export async function runParts(
  parts: Record<string, () => Promise<void> | void>,
  wanted: readonly string[],
): Promise<void> {
  const unknown = wanted.find((name) => !(name in parts));
  if (unknown) {
    console.error(`There is no part "${unknown}". Choose from: ${Object.keys(parts).join(", ")}.`);
    process.exit(2);
  }
  for (const [name, run] of Object.entries(parts)) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    console.log(name);
    await run();
  }
}

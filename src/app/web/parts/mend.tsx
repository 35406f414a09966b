import type { Mended } from "../../../markets/mending/mend.ts";

const TONES: Record<string, string | undefined> = { "+": "pass", "-": "fail" };

export function MendReport({ changes, diff }: Pick<Mended<unknown>, "changes" | "diff">) {
  if (changes.length === 0) return <p>Nothing here can be mended mechanically.</p>;
  return (
    <>
      <ul class="small">
        {changes.map(({ reason }) => (
          <li>{reason}</li>
        ))}
      </ul>
      <pre class="diff">
        {diff
          .split("\n")
          .filter((line) => !/^(?:[-+]{3} |@@|={9}|Index: )/.test(line))
          .map((line) => (
            <span data-tone={TONES[line.charAt(0)]}>{`${line}\n`}</span>
          ))}
      </pre>
    </>
  );
}

import type { Settlement } from "../../../markets/plans/settlement.ts";
import { Section, Tag } from "./marks.tsx";

const TONES = { proven: "pass", likely: "pass", doubtful: "warning", never: "fail" } as const;

export const Outlooks = ({ sources }: Pick<Settlement, "sources">) =>
  sources.length === 0 ? null : (
    <Section title="Will each source hold the answer?">
      {" "}
      <ul class="entries outlooks">
        {sources.map(({ url, outlook, reason, rehearsal }) => (
          <li>
            <Tag tone={TONES[outlook]}>{outlook}</Tag>{" "}
            <a class="small" href={url} rel="nofollow ugc">
              {url.replace(/^https:\/\//, "")}
            </a>
            <p class="small">{reason}</p>
            {rehearsal && <blockquote>{rehearsal.quote}</blockquote>}
          </li>
        ))}
      </ul>
    </Section>
  );

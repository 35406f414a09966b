import { hostOf, providerOf } from "../../../shared/url.ts";
import type { Definition } from "../../definition/definition.ts";
import { agreementScore } from "../../rating/criteria/source-agreement.ts";
import { providersOf } from "../../rating/observation.ts";
import type { Fix } from "../fix.ts";

export const quorum: Fix<Definition> = {
  code: "LOW_QUORUM",
  propose({ market: { source_urls, min_agreement } }) {
    const sources = source_urls.map((url) => ({ provider: providerOf(hostOf(url)) }));
    const urlCounts = providersOf(sources).map(({ urls }) => urls);
    let needed = min_agreement;
    while (agreementScore(urlCounts, needed) < 100) needed++;
    if (needed === min_agreement) return undefined;
    return {
      edit: { min_agreement: needed },
      reason: `Too few of the ${urlCounts.length} providers could decide the market alone.`,
    };
  },
};

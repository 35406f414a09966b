import { findUrls } from "../../shared/text/urls.ts";
import { hostOf, providerOf, urlFormProblem } from "../../shared/url.ts";
import type { Sentence } from "./sentence.ts";

const withScheme = (link: string): string => (/^www\./i.test(link) ? `https://${link}` : link);

export const isUsable = (link: string): boolean =>
  !urlFormProblem(withScheme(link)) && /\w\.\w/.test(hostOf(withScheme(link)));

export const linksIn = ({ written }: Sentence): string[] =>
  findUrls(written).map(({ text }) => text);

export function onePerProvider(links: readonly string[]): string[] {
  const byProvider = Map.groupBy(links.filter(isUsable), (link) =>
    providerOf(hostOf(withScheme(link))),
  );
  return [...byProvider.values()].flatMap(([first]) => first ?? []);
}

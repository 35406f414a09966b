import type { Block, SourceDocument, TextBlock } from "../document.ts";
import { valuesAt } from "../embedded-data.ts";
import type { WallCheck } from "./check.ts";
import {
  FEW_FIGURES,
  type InspectedPage,
  isProse,
  isSiteTalk,
  SUBSTANCE,
  substanceOf,
} from "./page.ts";
import * as phrases from "./phrases.ts";

const TRAILS_OFF = /(?:…|\.{3})\W{0,2}$/;
const LACKS_STOP = / \p{Ll}{1,20},?$/u;

/** More paragraphs than a teaser shows. */
const WHOLE_ITEM = 3;

function hintsNeeded(page: InspectedPage, paragraphs: readonly TextBlock[]): number {
  const last = paragraphs.at(-1)?.text ?? "";
  if (TRAILS_OFF.test(last)) return 1;
  if (last ? LACKS_STOP.test(last) : !page.hasFigures) return 2;
  return paragraphs.length < WHOLE_ITEM && page.figures < 2 * FEW_FIGURES ? 3 : Infinity;
}

const above = ({ blocks }: SourceDocument, block: Block | undefined): Block[] =>
  blocks.slice(0, block && blocks.indexOf(block));

/** A scoreboard or a chart has no article to cut short. */
const isOfFigures = ({ substance, figures }: InspectedPage): boolean =>
  substance < SUBSTANCE.bare && figures >= 2 * FEW_FIGURES;

export const detectStatedPaywall: WallCheck = (page, { document }) => {
  const wall = page.notices.findLast(({ words }) => phrases.PAYWALL.test(words))?.block;
  if (!wall || page.bodyInData >= SUBSTANCE.teaser || isOfFigures(page)) return false;
  // The offer's own copy follows the wall, so only what precedes it counts as served.
  const served = substanceOf(above(document, wall));
  const isCutShort = served < SUBSTANCE.teaser && page.substance - served < SUBSTANCE.thin;
  return isCutShort && ["PAYWALL", "is behind a paywall", wall.text];
};

/** A paywall in unknown words. Each hint is also seen beside a short item that is whole, so it takes several. */
export const detectHintedPaywall: WallCheck = (page, { document, signs }) => {
  if (page.substance >= SUBSTANCE.teaser) return false;
  const offers = page.notices
    .filter(({ block, words }) => block.region === "main" && phrases.OFFER.test(words))
    .map(({ block }) => block);
  const isClosed = [...valuesAt(document.data, "isAccessibleForFree")].some((free) =>
    /false/i.test(String(free)),
  );
  const hints = Math.min(offers.length, 3) + Number(isClosed) + Number(signs?.paywall ?? false);
  const paragraphs = above(document, offers[0])
    .filter(isProse)
    .filter(({ text }) => !isSiteTalk(text));
  const needed = hintsNeeded(page, paragraphs);
  const isWalled = hints >= needed || page.headline(phrases.PAYWALL) !== undefined;
  return isWalled && ["PAYWALL", "is behind a paywall", offers[0]?.text];
};

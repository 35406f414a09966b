import type { Block } from "../document.ts";
import { valuesAt } from "../embedded-data.ts";
import type { WallCheck } from "./check.ts";
import { isProse, isSiteTalk, type Page, SUBSTANCE, substanceOf } from "./page.ts";
import * as phrases from "./phrases.ts";

const TRAILS_OFF = /(?:…|\.{3})\W{0,2}$/;
const LACKS_STOP = / \p{Ll}{1,20},?$/u;

function hintsNeeded(page: Page, lastParagraph = ""): number {
  if (TRAILS_OFF.test(lastParagraph)) return 1;
  if (lastParagraph ? LACKS_STOP.test(lastParagraph) : !page.hasFigures) return 2;
  return page.substance < SUBSTANCE.brief ? 3 : 5;
}

export const paywall: WallCheck = (page, { document, signs }) => {
  if (page.bodyInData >= SUBSTANCE.teaser) return false;
  const above = (block: Block | undefined): Block[] =>
    document.blocks.slice(0, block && document.blocks.indexOf(block));
  const wall = page.notices.findLast(({ words }) => phrases.PAYWALL.test(words))?.block;
  if (wall) {
    // The offer's own copy follows the wall, so only what precedes it counts as served.
    const served = substanceOf(above(wall));
    const isCutShort = served < SUBSTANCE.teaser && page.substance - served < SUBSTANCE.thin;
    return isCutShort && ["PAYWALL", "is behind a paywall", wall.text];
  }
  if (page.substance >= SUBSTANCE.teaser) return false;

  // Each hint is also seen beside a short item that is whole, so it takes several.
  const offers = page.notices
    .filter(({ block, words }) => block.region === "main" && phrases.OFFER.test(words))
    .map(({ block }) => block);
  const isClosed = [...valuesAt(document.data, "isAccessibleForFree")].some((free) =>
    /false/i.test(String(free)),
  );
  const hints = Math.min(offers.length, 3) + Number(isClosed) + Number(signs?.paywall ?? false);
  const last = above(offers[0])
    .filter(isProse)
    .findLast(({ text }) => !isSiteTalk(text));
  const needed = hintsNeeded(page, last?.text);
  const isWalled = hints >= needed || page.headline(phrases.PAYWALL) !== undefined;
  return isWalled && ["PAYWALL", "is behind a paywall", offers[0]?.text];
};

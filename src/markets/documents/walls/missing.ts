import type { WallCheck } from "./check.ts";
import { SUBSTANCE } from "./page.ts";
import * as phrases from "./phrases.ts";

const MESSAGE = "serves an error page with a success status";

export const detectMissingPage: WallCheck = (page, { document, signs }) => {
  const isShort = page.substance < SUBSTANCE.teaser;
  const [line, another] = page.notices;
  const isOneLine = document.format === "text" && line && !another && !page.substance;
  const said =
    page.headline(phrases.NOT_FOUND) ||
    (isShort && (page.notice(phrases.NOT_FOUND) ?? page.headline(phrases.ERROR_HEADING))) ||
    (page.isBare && page.saying(phrases.PLACEHOLDER)) ||
    (isShort && (page.headline(phrases.PLACEHOLDER, 40) ?? page.saying(phrases.CRASH))) ||
    (isOneLine && phrases.API_ERROR.test(line.words) && line.block.text);
  // Error pages often carry teasers for other articles, so a title that says so is believed for longer.
  const limit = page.headline(phrases.NOT_FOUND, 40) ? SUBSTANCE.full : SUBSTANCE.thin;
  return (
    (said || signs?.notFound) && page.substance < limit && ["SOFT_404", MESSAGE, said || undefined]
  );
};

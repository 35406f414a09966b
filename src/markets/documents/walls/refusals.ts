// Walls that turn a visitor away until they have proved, agreed to or signed in to something.
import type { WallCheck } from "./check.ts";
import { FEW_FIGURES, SUBSTANCE } from "./page.ts";
import * as phrases from "./phrases.ts";

const FEW_SECTIONS = 3;

export const detectBotChallenge: WallCheck = (page, { signs }) => {
  const said = page.saying(phrases.CHALLENGE);
  const isPlain = page.headline(phrases.CHALLENGE, 35);
  if (said && page.substance < (isPlain ? SUBSTANCE.thin : SUBSTANCE.bare))
    return ["BOT_CHALLENGE", "serves a bot challenge", said];
  return (
    signs?.challenge &&
    page.isBare &&
    page.sectionCount < FEW_SECTIONS &&
    !page.hasFigures &&
    !signs.passwords.includes("main") && ["BOT_CHALLENGE", "serves a bot challenge"]
  );
};

export const detectRegionBlock: WallCheck = (page) => {
  const said = page.isBare && page.saying(phrases.REGION_BLOCK);
  return said && ["REGION_BLOCK", "is closed to some countries", said];
};

export const detectConsentWall: WallCheck = (page) => {
  // A banner is on most pages, so it is a wall only where it heads the page or is all of it.
  const said =
    (page.substance < SUBSTANCE.teaser && page.headline(phrases.CONSENT_GATE, 60)) ||
    (page.soleNotice && page.saying(phrases.CONSENT));
  return said && ["CONSENT_WALL", "asks for consent before it shows anything", said];
};

export const detectLoginWall: WallCheck = (page, { signs }) => {
  if (page.substance >= SUBSTANCE.thin) return false;
  const named =
    page.headline(phrases.LOGIN, 70) ??
    (page.hasFigures ? undefined : page.headline(phrases.SIGN_UP, 30));
  // A question about signing in heads a page of help.
  const heading = named?.endsWith("?") ? undefined : named;
  const demand = page.saying(phrases.LOGIN_DEMAND);
  const isOnlyForm = signs?.passwords.includes("main") && page.isBare && !page.hasFigures;
  const isWalled = signs?.passwords.length
    ? heading || demand || isOnlyForm
    : page.isBare && (page.headline(phrases.LOGIN, 20) || (demand && page.figures < FEW_FIGURES));
  return Boolean(isWalled) && ["LOGIN_WALL", "asks for a login", demand ?? heading];
};

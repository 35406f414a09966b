import { describe, expect, it } from "vitest";
import { parseSource } from "../../../src/markets/documents/parse.ts";
import { findWall } from "../../../src/markets/documents/usability.ts";
import { pdfOf } from "../../support/pdf.ts";

const parse = (body) =>
  parseSource(typeof body === "string" ? new TextEncoder().encode(body) : body, "text/html");

const ARTICLE =
  "<p>The council met on Tuesday and, after a long debate about the cost, approved the new bridge.</p>".repeat(
    20,
  );
const TEASER =
  "<h1>Bridge approved</h1><p>The council met on Tuesday and, after a long debate about the cost…</p>";
const BRIEF =
  "<h1>Bridge approved</h1><p>The council met on Tuesday and, after a long debate about the cost, approved the new bridge by nine votes to 4.</p>";
const SCRIPT = '<script src="a.js"></script>';
const CLOSED = '<script type="application/ld+json">{"isAccessibleForFree":false}</script>';
const EXPLANATION =
  "<p>We do this to protect our website from misuse, and you will be on your way in no time.</p>".repeat(
    8,
  );
const LOGIN_FORM = '<form><input name="user"><input type="password"></form>';

describe("usability", () => {
  it.each([
    ["PAYWALL", `${TEASER}<div>This article is for subscribers only.</div>`],
    ["PAYWALL", `${TEASER}<p>Cet article est réservé aux abonnés</p>`],
    ["PAYWALL", `${TEASER}<aside>Create a free account to keep reading</aside>`],
    ["LOGIN_WALL", `<title>Sign in | Portal</title>${LOGIN_FORM}`],
    ["LOGIN_WALL", `<h1>Kundenbereich</h1>${LOGIN_FORM}`],
    ["LOGIN_WALL", "<p>You must be logged in to view this page.</p>"],
    [
      "BOT_CHALLENGE",
      "<title>Pardon Our Interruption</title><p>Something about your browser made us think you were a bot.</p>",
    ],
    ["BOT_CHALLENGE", '<p>One moment</p><div class="g-recaptcha"></div>'],
    [
      "SOFT_404",
      "<title>Shop</title><h1>Sorry!</h1><p>The page you are looking for does not exist.</p>",
    ],
    ["SOFT_404", "<title>Seite nicht gefunden - Stadtwerke</title><p>Zur Startseite</p>"],
    ["SOFT_404", '{"error": {"code": 101, "info": "invalid access key"}, "success": false}'],
    [
      "SCRIPT_SHELL",
      '<title>App</title><noscript>You need to enable JavaScript to run this app.</noscript><div id="root"></div><script src="a.js"></script>',
    ],
    [
      "SCRIPT_SHELL",
      '<p>Loading…</p><script src="a.js"></script><script type="application/json">{"props":{},"page":"/","buildId":"x"}</script>',
    ],
    ["BOT_CHALLENGE", `<h1>Nearly there</h1><p>We are verifying your browser.</p>${EXPLANATION}`],
    ["PAYWALL", `${TEASER}${CLOSED}`],
    [
      "PAYWALL",
      `${BRIEF}<h2>Fortsett med abonnement</h2><p>49 kr per måned</p><p>Er du abonnent?</p>`,
    ],
    ["PAYWALL", "<title>Subscribe to read</title><h1>Bridge approved</h1><p>Digital, 9 a week</p>"],
    ["LOGIN_WALL", "<h1>Anglers of the estuary</h1><p>This group is private.</p>"],
    ["LOGIN_WALL", "<h1>Join the club to see this thread</h1><p>It takes but a minute.</p>"],
    ["REGION_BLOCK", "<p>We are sorry, but the Gazette is not available in your region.</p>"],
    ["CONSENT_WALL", `<h1>Before you continue</h1>${EXPLANATION}`],
    ["CONSENT_WALL", "<h1>Welkom</h1><p>Wij vragen uw toestemming voor cookies op onze site.</p>"],
    ["SOFT_404", `<body class="error404"><h1>Gone fishing</h1>${BRIEF}`],
    ["SOFT_404", "<h1>tides.example</h1><p>This domain has expired.</p>"],
    ["SOFT_404", "<p>Fatal error: Uncaught TypeError in results.php on line 12</p>"],
    ["SOFT_404", "Daily quota exceeded"],
    ["SOFT_404", '{"series": {"result": null, "error": {"description": "unknown symbol"}}}'],
    ["SOFT_404", '{"query": "tides", "errors": {"key": "missing"}, "page": 1, "items": []}'],
    ["SOFT_404", '{"note": "You have passed the rate limit of your plan."}'],
    ["SCRIPT_SHELL", `<h1>Results 2027</h1><p>Haetaan tuloksia…</p>${SCRIPT}`],
    ["SCRIPT_SHELL", `<h1>{{ home }} v {{ away }}</h1><p>Score: {{ score }}</p>${SCRIPT}`],
    [
      "EMPTY_PAGE",
      "<h1>Out of bounds</h1><p>The page that you wanted has left the field of play.</p>",
    ],
    ["EMPTY_PAGE", "  \n"],
    ["EMPTY_PAGE", pdfOf([])],
  ])("finds a %s in case %#", async (code, body) => {
    expect(findWall(await parse(body))?.code).toBe(code);
  });

  it.each([
    [
      "a subscribe box after a whole article",
      `${ARTICLE}<p>Subscribe to continue reading our award-winning news.</p>`,
    ],
    ["a subscribe banner before one", `<p>Subscribe now to keep reading</p>${ARTICLE}`],
    [
      "paywall metadata on a readable article",
      `<script type="application/ld+json">{"isAccessibleForFree":false}</script><div class="paywall">${ARTICLE}</div>`,
    ],
    [
      "a teaser with the whole text in JSON-LD",
      `<script type="application/ld+json">{"articleBody":"${"Word after word. ".repeat(100)}"}</script>${TEASER}<p>Subscribe to read</p>`,
    ],
    [
      "a login box in the header",
      `<header><a>Log in</a>${LOGIN_FORM}</header><p>Northport won the final.</p>`,
    ],
    [
      "an article about error pages",
      `<h1>Why "page not found" costs shops millions every year</h1>${ARTICLE}`,
    ],
    [
      "an article about bot checks",
      `<h1>Are you a robot? How the web decides who gets in</h1>${ARTICLE}`,
    ],
    ["a score of 404", "<h1>England 404 all out</h1>"],
    ["a very short page with a script", '<p>Close: 102.5</p><script src="stats.js"></script>'],
    [
      "a shell whose data is embedded",
      '<div id="root"></div><script src="a.js"></script><script type="application/json">{"props":{"winner":"Northport","goals":3}}</script>',
    ],
    ["JSON with an empty list of errors", '{"errors": [], "status": "ok"}'],
    [
      "a brief with a subscribe box and paywall metadata",
      `${BRIEF}${CLOSED}<p>Subscribe today</p>`,
    ],
    [
      "a brief whose comments are for subscribers",
      `${BRIEF}<p>Comments are for members. Log in to continue.</p>`,
    ],
    [
      "a brief above a captcha for comments",
      `${BRIEF}<h2>Leave a reply</h2><p>Verify you are human</p><div class="g-recaptcha"></div>`,
    ],
    [
      "a brief that quotes a wall",
      "<h1>Release 2.1</h1><p>Saving no longer shows “Page not found” to guests.</p>",
    ],
    [
      "a page that waits for its event",
      `<h1>Mayoral election</h1><p>We will put the results on this page as they come in.</p>${SCRIPT}`,
    ],
    [
      "a shell whose data is in an attribute",
      `<div data-page='{"props":{"winner":"Northport","goals":3}}'></div>${SCRIPT}`,
    ],
    [
      "a small table beside a captcha",
      '<table><tr><td>Northport<td>3<tr><td>Southbay<td>1</table><div class="g-recaptcha"></div>',
    ],
    [
      "figures beside a feature that needs a login",
      "<p>Block 71</p><p>Sent 15</p><p>Fee 0.2</p><p>For notes you must be logged in</p>",
    ],
    [
      "a brief whose video is closed to a region",
      `${BRIEF}<p>This video is not available in your country.</p>`,
    ],
    [
      "a chart with an offer",
      `<h1>Top five</h1>${"<p>1 Gulls</p>".repeat(6)}<p>Subscribe to read on</p>`,
    ],
    ["a brief under a closed login dialog", `<dialog>Sign in to continue</dialog>${BRIEF}`],
    [
      "three whole paragraphs and a long offer",
      `${BRIEF.repeat(3)}<h2>Subscribe today</h2><p>$1 a week</p><p>Already a subscriber?</p>`,
    ],
    ["JSON that counts errors", '{"errors": 2}'],
    ["JSON with a warning beside its data", '{"error": "may be stale", "data": {"close": 3}}'],
    ["JSON with no results yet", '{"races": []}'],
  ])("passes %s", async (_name, body) => {
    expect(findWall(await parse(body))).toBeUndefined();
  });
});

import type { Context as HonoContext } from "hono";
import type { Child } from "hono/jsx";
import { authorize, type Caller } from "../../infra/access/access.ts";
import { type Bindings, type Context, contextOf } from "../../infra/context.ts";
import type { Grade } from "../../markets/rating/bands.ts";
import { invalid, Refusal } from "../../shared/refusal.ts";
import { hostOf } from "../../shared/url.ts";
import { assetPath } from "./assets.ts";

export type PageRequestContext = HonoContext<{ Bindings: Bindings }>;

export const contextFor = ({ env, req }: PageRequestContext): Context =>
  contextOf(env, hostOf(req.url));

/** The site has no accounts, so a visitor has the limits of their address. */
export const visitorOf = (visit: PageRequestContext): Promise<Caller> =>
  authorize(contextFor(visit), "anyone", { address: visit.req.header("cf-connecting-ip") });

/** For a form that asks for an API key. The key is used once, and never written back into a page. */
export const keyHolderOf = (
  visit: PageRequestContext,
  { key }: { key?: string },
): Promise<Caller> =>
  authorize(contextFor(visit), "key", { token: key?.trim() }).catch((error: unknown) => {
    throw error instanceof Refusal
      ? invalid([`key: ${key ? "is unknown or revoked" : "is missing; ask the operator for one"}`])
      : error;
  });

export const SITE_HEADERS = {
  "cache-control": "no-store",
  "content-security-policy":
    "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

const NAVIGATION = [
  ["/", "Rate"],
  ["/drafts", "Draft"],
  ["/markets", "Ratings"],
  ["/performance", "Performance"],
  ["/sources", "Sources"],
  ["/scores", "Scores"],
  ["/competitions", "Competitions"],
  ["/method", "Method"],
  ["/api", "API"],
];

export const TAGLINE =
  "Assay grades a prediction market from Aaa to C before anyone trades on it, and says how to mend it.";

interface Head {
  title: string;
  description?: string;
  /** Whose card a link to the page unfurls with. */
  grade?: Grade;
  status?: number;
  headers?: Record<string, string>;
}

function Layout({ url, head, children }: { url: URL; head: Head; children: Child }) {
  const { title, description = TAGLINE, grade } = head;
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · Assay`}</title>
        <meta name="description" content={description} />
        <meta property="og:type" content="website" />
        <meta property="og:site_name" content="Assay" />
        <meta property="og:title" content={title} />
        <meta property="og:description" content={description} />
        <meta property="og:url" content={url.origin + url.pathname} />
        <meta property="og:image" content={url.origin + assetPath(`card-${grade ?? "site"}.png`)} />
        <meta property="og:image:alt" content={grade ? `Assay rating: ${grade}` : "Assay"} />
        <meta name="twitter:card" content="summary_large_image" />
        <link rel="icon" href={assetPath("icon.svg")} />
        <link rel="stylesheet" href={assetPath("site.css")} />
        <script type="module" src={assetPath("site.js")} />
      </head>
      <body>
        <header class="masthead">
          <a class="skip" href="#content">
            Skip to content
          </a>
          <a class="wordmark" href="/">
            ASSAY
          </a>
          <nav aria-label="Site">
            {NAVIGATION.map(([path, label]) => (
              <a href={path} aria-current={path === url.pathname ? "page" : undefined}>
                {label}
              </a>
            ))}
          </nav>
        </header>
        <main id="content">{children}</main>
        <footer class="small">
          A rating is an opinion on how a market is written, not on how it will come out. Assay
          holds no funds. For agents: <a href="/llms.txt">llms.txt</a>, and MCP at <code>/mcp</code>
          .
        </footer>
      </body>
    </html>
  );
}

export function page(visit: PageRequestContext, head: Head, content: Child): Response {
  const html = (
    <Layout url={new URL(visit.req.url)} head={head}>
      {content}
    </Layout>
  );
  return new Response(`<!doctype html>${html}`, {
    status: head.status ?? 200,
    headers: { ...SITE_HEADERS, "content-type": "text/html; charset=utf-8", ...head.headers },
  });
}

export const seeOther = (location: string): Response =>
  new Response(null, { status: 303, headers: { ...SITE_HEADERS, location } });

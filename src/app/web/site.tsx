import { Hono } from "hono";
import type { Bindings } from "../../infra/context.ts";
import { drain } from "../api/body.ts";
import { errorResponse, noSuchRoute, refusalOf, refuseOwnRequest } from "../api/errors.ts";
import { trace } from "../api/trace.ts";
import { ASSETS } from "./assets.ts";
import { rejectionOf } from "./form-input.ts";
import { type PageRequestContext, page, SITE_HEADERS, seeOther } from "./page.tsx";
import { apiPage } from "./pages/api-reference.tsx";
import { competitionPage } from "./pages/competition.tsx";
import { competitionsPage } from "./pages/competitions.tsx";
import { draftFormPage, submitDraft, submitTopic } from "./pages/draft-form.tsx";
import { draftRunPage, submitFeedback } from "./pages/draft-run.tsx";
import { entrantPage } from "./pages/entrant.tsx";
import { homePage } from "./pages/home.tsx";
import { ratingsPage, sourcesPage } from "./pages/lists.tsx";
import { marketPage } from "./pages/market.tsx";
import { methodPage } from "./pages/method.tsx";
import { performancePage } from "./pages/performance.tsx";
import { editPage, submitPreview, submitRating } from "./pages/rate.tsx";
import { submitReview } from "./pages/review.tsx";
import { Intro } from "./parts/marks.tsx";

export const site = new Hono<{ Bindings: Bindings }>({ strict: false });
site.use(trace);
site.use(({ req }, next) => {
  refuseOwnRequest(req.raw);
  return next();
});

site.get("/", homePage);
site.post("/rate", submitRating).get(() => seeOther("/#rate"));
site.post("/preview", submitPreview).get(() => seeOther("/#rate"));
site.post("/review", submitReview).get(() => seeOther("/#review"));
site.get("/markets", ratingsPage);
site.get("/markets/:id", marketPage);
site.get("/markets/:id/edit", editPage);
site.get("/drafts", draftFormPage).post(submitDraft);
site.post("/drafts/ideas", submitTopic);
site.get("/drafts/:id", draftRunPage).post(submitFeedback);
site.get("/sources", sourcesPage);
// Loaded on first use, so that the Worker starts without the scoring code.
const scores = () => import("./pages/scores.tsx");
site.get("/scores", async (visit) => (await scores()).scoresPage(visit));
site.post("/scores", async (visit) => (await scores()).submitScores(visit));
site.get("/scores/sample", async (visit) => (await scores()).samplePage(visit));
site.get("/competitions", competitionsPage);
site.get("/competitions/:id", competitionPage);
site.get("/competitions/:id/entrants/:entrant", entrantPage);
site.get("/performance", performancePage);
site.get("/method", methodPage);
site.get("/api", apiPage);

site.get("/assets/:name", ({ req }) => {
  const [type, body] = ASSETS.get(req.param("name")) ?? [];
  if (!type) throw noSuchRoute(req.path);
  return new Response(body, {
    headers: { ...SITE_HEADERS, "content-type": type, "cache-control": "public, max-age=604800" },
  });
});

/** A browser gets a page, and any other client the API's error. */
async function failure(error: unknown, visit: PageRequestContext): Promise<Response> {
  await drain(visit.req.raw);
  if (!visit.req.header("accept")?.includes("text/html"))
    return errorResponse(error, visit.req.raw);
  const { problems, ...head } = rejectionOf(refusalOf(error, visit.req.raw), []);
  const title = head.status === 404 ? "Nothing is here" : "That did not work";
  return page(
    visit,
    { title, ...head },
    <>
      <Intro title={title}>{problems[""]?.join(" ").replace(/^id: n/, "N")}</Intro>
      <p>
        <a href="/">Back to the start</a>
      </p>
    </>,
  );
}

site.notFound((visit) => failure(noSuchRoute(visit.req.path), visit));
site.onError(failure);

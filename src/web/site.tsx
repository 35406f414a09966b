import { Hono } from "hono";
import { drain } from "../api/body.ts";
import { errorResponse, noSuchRoute, refusalOf } from "../api/errors.ts";
import type { Bindings } from "../services/context.ts";
import { ASSETS } from "./assets.ts";
import { rejectionOf } from "./form-input.ts";
import { page, SITE_HEADERS, seeOther, type Visit } from "./page.tsx";
import { apiPage } from "./pages/api-reference.tsx";
import { draftFormPage, submitDraft, submitTopic } from "./pages/draft-form.tsx";
import { draftRunPage, submitFeedback } from "./pages/draft-run.tsx";
import { editPage, homePage, submitRating } from "./pages/home.tsx";
import { ratingsPage, sourcesPage } from "./pages/lists.tsx";
import { marketPage } from "./pages/market.tsx";
import { methodPage } from "./pages/method.tsx";
import { submitReview } from "./pages/review.tsx";
import { Intro } from "./parts/marks.tsx";

export const site = new Hono<{ Bindings: Bindings }>({ strict: false });

site.get("/", homePage);
site.post("/rate", submitRating).get(() => seeOther("/#rate"));
site.post("/review", submitReview).get(() => seeOther("/#review"));
site.get("/markets", ratingsPage);
site.get("/markets/:id", marketPage);
site.get("/markets/:id/edit", editPage);
site.get("/drafts", draftFormPage).post(submitDraft);
site.post("/drafts/ideas", submitTopic);
site.get("/drafts/:id", draftRunPage).post(submitFeedback);
site.get("/sources", sourcesPage);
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
async function failure(error: unknown, visit: Visit): Promise<Response> {
  await drain(visit.req.raw);
  if (!visit.req.header("accept")?.includes("text/html")) return errorResponse(error);
  const { problems, ...head } = rejectionOf(refusalOf(error), []);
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

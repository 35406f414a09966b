import { vi } from "vitest";

/** The outside web. It replaces `fetch`, so nothing leaves the test, and any unknown URL is a 404. */
export const web = {
  routes: new Map(),
  hosts: new Map(),
  requests: [],

  install() {
    this.routes.clear();
    this.hosts.clear();
    this.requests = [];
    vi.spyOn(globalThis, "fetch").mockImplementation(async (url, init) => {
      const request = { url: String(url), ...init };
      this.requests.push(request);
      const reply = this.routes.get(request.url) ?? this.hosts.get(new URL(request.url).hostname);
      return (await reply?.(request)) ?? new Response(null, { status: 404 });
    });
  },

  serve(url, reply) {
    this.routes.set(url, reply);
    return url;
  },

  /** For a service that answers any query. */
  serveHost(hostname, reply) {
    this.hosts.set(hostname, ({ url }) => reply(new URL(url)));
  },

  requestsTo(text) {
    return this.requests.filter(({ url }) => url.includes(text));
  },
};

export const typedAs =
  (type, body, status = 200) =>
  () =>
    new Response(body, { status, headers: { "content-type": type } });
export const html = (body, status) =>
  typedAs("text/html", `<!doctype html><html><body>${body}</body></html>`, status);
export const status = (code) => () => new Response(null, { status: code });
export const redirect = (location) => () =>
  new Response(null, { status: 302, headers: { location } });
export const hang = () => new Promise(() => {});

/** A body that never ends; `pause` makes it drip. */
export const endless =
  (type, pause = 0) =>
  () =>
    new Response(
      new ReadableStream({
        async pull(controller) {
          if (pause) await scheduler.wait(pause);
          controller.enqueue(new Uint8Array(pause ? 1 : 65_536).fill(32));
        },
      }),
      { headers: { "content-type": type } },
    );

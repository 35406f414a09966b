import { describe, expect, it, vi } from "vitest";
import { createOutbound } from "../../../src/app/cli/outbound.ts";
import { settingsSchema } from "../../../src/shared/settings.ts";
import { OPERATOR_REQUEST_HEADER } from "../../../src/shared/url-guard.ts";
import { loopbackSite } from "../../support/server.ts";

/** In place of DNS, so that even a request that slipped through would stay on this machine. */
const toLoopback = (_name, _options, done) => done(null, [{ address: "127.0.0.1", family: 4 }]);

it("a name that resolves to a private address is refused, unless the operator chose it", async () => {
  const site = await loopbackSite((_request, response) => response.end("reached"));
  const outbound = createOutbound(settingsSchema.parse({}), { resolve: toLoopback });
  const url = `http://rebound.example:${site.port}/`;
  expect((await outbound(new Request(url))).statusText).toContain("private address");
  expect(site.paths).toEqual([]);
  expect(
    await (
      await outbound(new Request(url, { headers: { [OPERATOR_REQUEST_HEADER]: "model" } }))
    ).text(),
  ).toBe("reached");
});

describe("offline", () => {
  const byOperator = { [OPERATOR_REQUEST_HEADER]: "model" };

  it.each([
    ["a public name", "news.example", true, {}, false],
    ["a name that only looks local", "localhost.news.example", true, {}, false],
    ["the operator's model elsewhere", "model.example", true, byOperator, false],
    ["a loopback source that is not allowed", "127.0.0.1", false, {}, false],
    ["a loopback source that is allowed", "127.0.0.1", true, {}, true],
    ["the operator's model on this machine", "localhost", false, byOperator, true],
  ])("%s", async (_name, host, ALLOW_PRIVATE_SOURCES, headers, isSent) => {
    const site = await loopbackSite((_request, response) => response.end("reached"));
    const resolve = vi.fn(toLoopback);
    const outbound = createOutbound(settingsSchema.parse({ ALLOW_PRIVATE_SOURCES }), {
      offline: true,
      resolve,
    });
    const reply = await outbound(new Request(`http://${host}:${site.port}/`, { headers }));
    expect(site.paths).toEqual(isSent ? ["/"] : []);
    if (isSent) return;
    expect(reply.statusText).toContain("offline");
    expect(resolve).not.toHaveBeenCalled();
  });
});

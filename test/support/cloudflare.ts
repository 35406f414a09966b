import { randomUUID } from "node:crypto";
import { buffer } from "node:stream/consumers";
import { unstable_splitSqlQuery } from "wrangler";
import { DatabaseSync } from "../../src/app/cli/sqlite.ts";
import { loopbackSite } from "./server.ts";

const refuse = (status, code, message) => {
  throw { status, code, message };
};

/** As much of Cloudflare's API as a deploy uses, written from wrangler's source. D1 is real SQLite. */
export async function fakeCloudflare() {
  const sqlite = new DatabaseSync(":memory:");
  const account = {
    databases: [],
    namespaces: [],
    queues: [],
    secrets: {},
    /** The metadata of each upload, with the migrations that had run by then. */
    uploads: [],
    crons: [],
    /** Requests that the fake has no answer for. */
    unknown: [],
    refusesUploads: false,
    migrations: () =>
      sqlite
        .prepare("select name from d1_migrations")
        .all()
        .map(({ name }) => name),
  };
  const worker = () => account.uploads.at(-1) ?? refuse(404, 10007, "No such Worker.");
  const database = (key) =>
    account.databases.find(({ uuid, name }) => [uuid, name].includes(key)) ??
    refuse(404, 7404, "No such database.");
  const queue = (id) => account.queues.find(({ queue_id }) => queue_id === id);
  function add(list, key, item) {
    if (list.some((each) => each[key] === item[key])) refuse(400, 10014, "The name is taken.");
    list.push(item);
    return item;
  }
  function query(sql) {
    sqlite.exec("begin");
    try {
      const results = unstable_splitSqlQuery(sql).map((each) => sqlite.prepare(each).all());
      sqlite.exec("commit");
      return results.map((rows) => ({ success: true, results: rows, meta: { duration: 0 } }));
    } catch (error) {
      sqlite.exec("rollback");
      return refuse(400, 7500, error.message);
    }
  }
  function receive(metadata) {
    if (account.refusesUploads) refuse(400, 10021, "The upload was refused.");
    // Wrangler sends a database as `database_id`, and reads it back as `id`.
    const bindings = metadata.bindings.map((binding) =>
      binding.type === "inherit"
        ? worker().bindings.find(({ name }) => name === binding.name)
        : { ...binding, id: binding.database_id },
    );
    if (!metadata.keep_bindings?.includes("secret_text")) account.secrets = {};
    account.uploads.push({ ...metadata, bindings, migrated: account.migrations() });
    return { id: randomUUID(), deployment_id: randomUUID(), resources: { script: {} } };
  }
  const script = () => ({ id: "assay", tag: "tag", migration_tag: "v1" });
  const routes = {
    "GET /d1/database": () => account.databases,
    "POST /d1/database": ({ name }) => add(account.databases, "name", { name, uuid: randomUUID() }),
    "GET /d1/database/*": (_, key) => database(key),
    "POST /d1/database/*/query": ({ sql }, key) => database(key) && query(sql),
    "GET /storage/kv/namespaces": () => account.namespaces,
    "POST /storage/kv/namespaces": ({ title }) =>
      add(account.namespaces, "title", { title, id: randomUUID() }),
    "GET /queues": (_, search) =>
      account.queues.filter(({ queue_name }) => search.getAll("name").includes(queue_name)),
    "POST /queues": ({ queue_name }) =>
      add(account.queues, "queue_name", {
        queue_name,
        queue_id: randomUUID(),
        producers: [],
        consumers: [],
      }),
    "POST /queues/*/consumers": (body, id) =>
      add(queue(id).consumers, "script", { ...body, script: body.script_name, consumer_id: "1" }),
    "PUT /queues/*/consumers/*": (body, id) => Object.assign(queue(id).consumers[0], body),
    "GET /workers/subdomain": () => ({ subdomain: "example" }),
    "GET /workers/services/assay": () => worker() && { default_environment: { script: script() } },
    "GET /workers/scripts": () => (account.uploads.length > 0 ? [script()] : []),
    "PUT /workers/scripts/assay": receive,
    "POST /workers/scripts/assay/versions": receive,
    "GET /workers/scripts/assay/settings": worker,
    "PATCH /workers/scripts/assay/script-settings": worker,
    "GET /workers/scripts/assay/deployments": () => worker() && { deployments: [] },
    "POST /workers/scripts/assay/deployments": () => ({ id: randomUUID() }),
    "GET /workers/workers/assay": () => ({ subdomain: { enabled: true, previews_enabled: true } }),
    "POST /workers/scripts/assay/subdomain": (body) => body,
    "PUT /workers/scripts/assay/schedules": (crons) => Object.assign(account, { crons }).crons,
    "GET /workers/scripts/assay/secrets": () =>
      worker() && Object.keys(account.secrets).map((name) => ({ name, type: "secret_text" })),
    "PUT /workers/scripts/assay/secrets": ({ name, text }) =>
      worker() && Object.assign(account.secrets, { [name]: text }) && { name },
  };
  async function answer(request) {
    const { pathname, searchParams } = new URL(request.url, "http://fake");
    const asked = `${request.method} ${pathname.replace(/^\/accounts\/\w+/, "")}`;
    // Every list fits on its first page.
    if (Number(searchParams.get("page")) > 1) return [];
    const sent = new Response(await buffer(request), { headers: request.headers });
    const isUpload = request.headers["content-type"]?.startsWith("multipart/");
    const json = isUpload ? (await sent.formData()).get("metadata") : await sent.text();
    for (const [route, handle] of Object.entries(routes)) {
      const match = new RegExp(`^${route.replaceAll("*", "([^/]+)")}$`).exec(asked);
      if (match) return handle(json && JSON.parse(json), ...match.slice(1), searchParams);
    }
    account.unknown.push(asked);
    return refuse(404, 7003, "No such route.");
  }
  const { url } = await loopbackSite(async (request, response) => {
    response.setHeader("content-type", "application/json");
    try {
      response.end(JSON.stringify({ success: true, errors: [], result: await answer(request) }));
    } catch ({ status = 400, code, message }) {
      response.statusCode = status;
      response.end(JSON.stringify({ success: false, errors: [{ code, message }], result: null }));
    }
  });
  return { url, account };
}

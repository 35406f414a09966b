import * as z from "zod";
import { repliesOf } from "../../api/openapi.ts";
import type { Operation } from "../../api/operation.ts";
import { allOperations } from "../../api/operations.ts";
import { type PageRequestContext, page } from "../page.tsx";
import { Intro, Section } from "../parts/marks.tsx";

type JsonSchema = z.core.JSONSchema.JSONSchema;

const ACCESS = {
  anyone: "A key is optional.",
  entrant: "Needs any key, a self-service one too.",
  key: "Needs a key from the operator.",
  admin: "Needs the admin token.",
};

function typeOf(schema: JsonSchema): string {
  if (schema.$ref) return schema.$ref.split("/").at(-1) ?? "";
  if (schema.enum) return schema.enum.join(" | ");
  if (schema.anyOf) return schema.anyOf.map(typeOf).join(" | ");
  return schema.type === "array"
    ? `list of ${typeOf(Object(schema.items))}`
    : String(schema.format ?? schema.type ?? "any");
}

function Fields({ caption, schema }: { caption: string; schema?: z.ZodType }) {
  const root = schema && z.toJSONSchema(schema, { io: "input" });
  const { properties = {}, required = [] }: JsonSchema = Object(
    root?.$ref ? root.$defs?.[typeOf(root)] : root,
  );
  if (Object.keys(properties).length === 0) return null;
  return (
    <table>
      <thead>
        <tr>
          <th>{caption}</th>
          <th>Type</th>
        </tr>
      </thead>
      <tbody>
        {Object.entries(properties).map(([name, field]) => (
          <tr>
            <th scope="row" class="tight">
              <code>
                {name}
                {!required.includes(name) && "?"}
              </code>
            </th>
            <td>
              <code>{typeOf(Object(field))}</code>{" "}
              <span class="small">{Object(field).description}</span>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Route({ operation }: { operation: Operation }) {
  const { id, method, path, summary, description, access, params, query, body } = operation;
  const replies = Object.entries(repliesOf(operation));
  return (
    <li class="route" id={id}>
      <details>
        <summary>
          <span class="verb">{method.toUpperCase()}</span>
          <code>{path}</code> <span class="small">{summary}</span>
        </summary>
        <p>
          {description} {access && ACCESS[access]}
        </p>
        <Fields caption="Path" schema={params} />
        <Fields caption="Query" schema={query} />
        <Fields caption="Body" schema={body?.schema} />
        {body?.example !== undefined && <pre>{JSON.stringify(body.example, null, 2)}</pre>}
        <Fields caption="Reply" schema={replies[0]?.[1].schema} />
        <ul class="small">
          {replies.map(([status, reply]) => (
            <li>
              {status}: {reply.description}
            </li>
          ))}
        </ul>
      </details>
    </li>
  );
}

export const apiPage = async (visit: PageRequestContext): Promise<Response> =>
  page(
    visit,
    { title: "API reference" },
    <>
      <Intro title="API reference">
        The Caliber v0 API in full, and more. Also as <a href="/openapi.yaml">OpenAPI YAML</a> and{" "}
        <a href="/openapi.json">JSON</a>.
      </Intro>
      <p class="prose">
        Send a key as <code>Authorization: Bearer …</code> or <code>X-API-Key</code>. Every error
        has a <code>code</code>, a <code>message</code> and, for bad input, <code>details</code>{" "}
        that name each field and its fix.
      </p>
      {[...Map.groupBy(await allOperations(), ({ tag }) => tag)].map(([tag, operations]) => (
        <Section title={tag}>
          <ul class="entries">
            {operations.map((operation) => (
              <Route operation={operation} />
            ))}
          </ul>
        </Section>
      ))}
    </>,
  );

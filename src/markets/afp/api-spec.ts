import * as z from "zod";
import { expected } from "../../shared/fields.ts";
import { absoluteUrl, anyText, freeText, oneOf, orNull, wholeNumber, zoneName } from "./fields.ts";
import { byShape, gives } from "./shapes.ts";

const variant = orNull(oneOf("underlying-history", "product-fsv"));
const scale = expected("a number of units per second, from 1 up");
const AN_API = expected("an object that describes an API");

const bareSpec = z.object(
  { standard: oneOf("JSONPath", "GraphQL"), spec_variant: variant },
  AN_API,
);

const jsonPathSpec = z.object({
  standard: oneOf("JSONPath").default("JSONPath"),
  spec_variant: variant,
  url: absoluteUrl(),
  date_path: freeText("a JSONPath to the dates"),
  value_path: freeText("a JSONPath to the values"),
  auth_param_location: oneOf("none", "query", "header").default("none"),
  auth_param_name: orNull(anyText("the name of a parameter or header")),
  auth_param_prefix: orNull(anyText("the text before the secret")),
  continuation_token_param: orNull(anyText("the name of a query parameter")),
  continuation_token_path: orNull(anyText("a JSONPath to the token")),
  date_format_type: oneOf("iso_8601", "unix_timestamp", "custom").default("iso_8601"),
  date_format_custom: orNull(anyText("a strftime pattern")),
  headers: orNull(
    z
      .record(anyText("a header's name"), anyText("text"), expected("an object of headers"))
      // IPLD reads a map with this key as a link.
      .refine((headers) => !("/" in headers), 'has a header named "/"; remove it'),
  ),
  max_pages: wholeNumber(1).nullable().default(10),
  timestamp_scale: z.number(scale).min(1, scale).default(1),
  timezone: zoneName().default("UTC"),
});

export type JsonPathSpec = z.output<typeof jsonPathSpec>;

const JSON_PATH_FIELDS = Object.keys(jsonPathSpec.shape).filter((key) => !(key in bareSpec.shape));

export const apiSpec = () =>
  byShape<typeof jsonPathSpec | typeof bareSpec>((spec) =>
    spec.standard !== "GraphQL" && gives(spec, JSON_PATH_FIELDS) ? jsonPathSpec : bareSpec,
  );

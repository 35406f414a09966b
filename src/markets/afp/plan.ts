import { describeIssues } from "../../shared/fields.ts";
import { invalid } from "../../shared/refusal.ts";
import { urlPart } from "../../shared/text/urls.ts";
import type { JsonPathSpec } from "./api-spec.ts";
import { URL_LENGTH } from "./fields.ts";
import { pathFault } from "./paths.ts";
import { fillPlaceholders } from "./placeholders.ts";
import { type Product, productSchema } from "./product.ts";
import type { Fields } from "./shapes.ts";
import { jsonPathSpecOf, SPEC_FIELD, specFaults } from "./spec-faults.ts";

/** What a preview will fetch and look for. */
export interface PreviewPlan {
  product: Product;
  /** With its placeholders filled. */
  spec: JsonPathSpec;
  hadPlaceholders: boolean;
  /** The day whose value settles, if one is known. */
  day: string | undefined;
}

const PATHS = ["date_path", "value_path", "continuation_token_path"] as const;

function filled(spec: JsonPathSpec, outcome_point: object): JsonPathSpec {
  const scopes = [outcome_point, { outcome_point }];
  const fill = (path: string): string => fillPlaceholders(path, scopes);
  return {
    ...spec,
    url: fillPlaceholders(spec.url, scopes, urlPart),
    date_path: fill(spec.date_path),
    value_path: fill(spec.value_path),
    continuation_token_path: spec.continuation_token_path && fill(spec.continuation_token_path),
  };
}

function faultsOf(spec: JsonPathSpec): string[] {
  const urlFits = spec.url.length <= URL_LENGTH && URL.canParse(spec.url);
  return [
    ...specFaults(spec),
    ...(urlFits ? [] : [`${SPEC_FIELD}.url: is too long or malformed once filled; simplify it`]),
    ...PATHS.flatMap((field) => {
      const fault = spec[field] && pathFault(spec[field]);
      return fault ? `${SPEC_FIELD}.${field}: ${fault}` : [];
    }),
  ];
}

/** Rules between fields are not enforced, so that products listed before a rule can be previewed. */
export function planPreview(document: Fields, date: string | undefined): PreviewPlan {
  const { data: product, error } = productSchema.safeParse(document);
  if (!product) throw invalid(describeIssues(error));
  const written = jsonPathSpecOf(product.oracle_config);
  if (!written)
    throw invalid([`${SPEC_FIELD}: is needed for a preview; give url, date_path and value_path`]);
  const point = product.outcome_point;
  const observation = "observation" in point ? point.observation : undefined;
  const day = date ?? observation?.reference_date;
  const spec = filled(written, { ...point, observation: { ...observation, reference_date: day } });
  const faults = faultsOf(spec);
  if (faults.length > 0) throw invalid(faults);
  return { product, spec, day, hadPlaceholders: JSON.stringify(spec) !== JSON.stringify(written) };
}

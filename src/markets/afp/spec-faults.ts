import type { JsonPathSpec } from "./api-spec.ts";
import type { Metadata } from "./components.ts";
import { isKnownZone } from "./days.ts";
import { patternFault } from "./strftime.ts";

export const SPEC_FIELD = "oracle_config.evaluation_api_spec";

const isJsonPathSpec = (spec: object): spec is JsonPathSpec => "url" in spec;

export function jsonPathSpecOf(config?: Metadata["oracle_config"]): JsonPathSpec | undefined {
  const spec = config && "evaluation_api_spec" in config ? config.evaluation_api_spec : undefined;
  return spec && isJsonPathSpec(spec) ? spec : undefined;
}

/** What the protocol's schema lets through, but no evaluator could act on. */
export function specFaults(spec: JsonPathSpec): string[] {
  const badPattern = spec.date_format_type === "custom" && patternFault(spec.date_format_custom);
  return [
    badPattern && `date_format_custom: ${badPattern}`,
    !isKnownZone(spec.timezone) && "timezone: is not a known zone; use an IANA name",
    spec.auth_param_location !== "none" &&
      !spec.auth_param_name &&
      "auth_param_name: is missing; name the parameter or header that takes the secret",
    !spec.continuation_token_param !== !spec.continuation_token_path &&
      "continuation_token_param: pages only together with continuation_token_path; give both",
  ].flatMap((fault) => (fault ? `${SPEC_FIELD}.${fault}` : []));
}

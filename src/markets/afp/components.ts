import * as z from "zod";
import { expected } from "../../shared/fields.ts";
import { apiSpec } from "./api-spec.ts";
import { decimal } from "./decimal.ts";
import { absoluteUrl, day, freeText, moment, oneOf, orNull } from "./fields.ts";
import { byShape, gives } from "./shapes.ts";
import { FREQUENCIES } from "./symbol.ts";

export const section = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.object(shape, expected(`an object with ${Object.keys(shape).join(", ")}`));

const fspType = oneOf("scalar", "binary", "ternary");

const outcomeCase = section({
  condition: freeText("the condition"),
  fsp_resolution: freeText("how the price is then set"),
});

const space = section({
  fsp_type: fspType,
  description: freeText("a description"),
  base_case: outcomeCase,
  edge_cases: z.array(outcomeCase, expected("a list of cases")).default([]),
});
const scalarSpace = space.extend({
  units: freeText("the unit of measure"),
  source_name: freeText("the publisher's name"),
  source_uri: absoluteUrl(),
});
const timeSeriesSpace = scalarSpace.extend({
  frequency: oneOf(...FREQUENCIES),
  history_api_spec: orNull(apiSpec()),
});

const point = section({ fsp_type: fspType });
const eventPoint = point.extend({ outcome: freeText("the outcome that pays") });
const timeSeriesPoint = point.extend({
  observation: section({ reference_date: day(), release_date: day() }),
});

const config = section({
  description: freeText("a description"),
  project_url: orNull(absoluteUrl()),
});
const evaluatedConfig = config.extend({ evaluation_api_spec: apiSpec() });

/** The extended metadata. Parsing writes every default and drops unknown keys, as hashing needs. */
export const COMPONENTS = {
  outcome_space: byShape<typeof space | typeof scalarSpace | typeof timeSeriesSpace>((given) => {
    if (given.fsp_type !== "scalar") return space;
    if (gives(given, ["frequency", "history_api_spec"])) return timeSeriesSpace;
    return gives(given, ["units", "source_name", "source_uri"]) ? scalarSpace : space;
  }),
  outcome_point: byShape<typeof point | typeof eventPoint | typeof timeSeriesPoint>((given) => {
    if (given.fsp_type === "scalar") return gives(given, ["observation"]) ? timeSeriesPoint : point;
    return gives(given, ["outcome"]) ? eventPoint : point;
  }),
  oracle_config: byShape<typeof config | typeof evaluatedConfig>((given) =>
    gives(given, ["evaluation_api_spec"]) ? evaluatedConfig : config,
  ),
  oracle_fallback: section({ fallback_time: moment(), fallback_fsp: decimal() }),
};

export const metadataSchema = z.object(COMPONENTS);
export type Metadata = z.output<typeof metadataSchema>;

import * as z from "zod";
import { fillPlaceholders } from "../afp/placeholders.ts";
import { amount, optional, time, words } from "./fields.ts";
import { notAMarket, type Platform, paragraphs, YES_NO } from "./platform.ts";
import { sourcesIn } from "./sources.ts";

const clause = z.object({ condition: z.string(), fsp_resolution: z.string() });
const moment = z.preprocess((value) => (typeof value === "number" ? value * 1000 : value), time);

/** Only what a listing needs: a product that would fail validation can still be reviewed. */
const productSchema = z.object({
  product: z.object({
    base: z.object({
      metadata: z.object({ symbol: z.string(), description: z.string() }),
      oracleSpec: optional(z.object({ fspAlpha: amount, fspBeta: amount })),
      startTime: moment,
    }),
    expirySpec: z.object({ earliestFSPSubmissionTime: moment }),
    minPrice: amount,
    maxPrice: amount,
  }),
  outcome_space: z.object({
    fsp_type: z.string(),
    description: words,
    base_case: clause,
    edge_cases: optional(z.array(clause)),
    units: words,
    source_name: words,
    source_uri: words,
  }),
  outcome_point: z.looseObject({}),
  oracle_config: optional(
    z.object({
      evaluation_api_spec: optional(
        z.object({ url: words, value_path: words, auth_param_location: words }),
      ),
    }),
  ),
  oracle_fallback: optional(z.object({ fallback_time: moment, fallback_fsp: amount })),
});

export const afp: Platform = {
  key: "afp",
  name: "AFP",
  domains: [],
  recognises: (item) =>
    "outcome_space" in item || "product_id" in item || "expirySpec" in Object(item.product),
  read(item) {
    if (!("product" in Object(item)) && "product_id" in Object(item))
      throw notAMarket("only an AFP product's id", "Import the product's full document.");
    const {
      product,
      outcome_space: space,
      outcome_point,
      oracle_config,
      oracle_fallback: fallback,
    } = productSchema.parse(item);
    const fill = (text: string): string => fillPlaceholders(text, [outcome_point, item, space]);
    const isScalar = space.fsp_type === "scalar";
    const rules = fill(
      paragraphs(
        space.description,
        `${space.base_case.condition} ${space.base_case.fsp_resolution}`,
        space.units && `Unit: ${space.units}.`,
        space.source_name && `The source is ${space.source_name}.`,
        ...(space.edge_cases ?? []).map(
          ({ condition, fsp_resolution }) => `If: ${condition} Then: ${fsp_resolution}`,
        ),
        fallback?.fallback_time &&
          fallback.fallback_fsp !== undefined &&
          `If no value is available by ${fallback.fallback_time}, it settles at ${fallback.fallback_fsp}.`,
      ),
    );
    const api = oracle_config?.evaluation_api_spec;
    const isPublic = (api?.auth_param_location ?? "none") === "none";
    const pinned =
      api?.url && api.value_path && isPublic ? [fill(`${api.url}#${api.value_path}`)] : [];
    const { fspAlpha = 1, fspBeta = 0 } = product.base.oracleSpec ?? {};
    const bounds = [product.minPrice, product.maxPrice].flatMap((price) =>
      price === undefined || fspAlpha === 0 ? [] : (price - fspBeta) / fspAlpha,
    );
    return [
      {
        external_id: product.base.metadata.symbol,
        listing: {
          title: fill(
            isScalar && space.base_case.condition.endsWith("?")
              ? space.base_case.condition
              : product.base.metadata.description,
          ),
          rules,
          outcomes: isScalar ? undefined : YES_NO,
          source_urls: [...pinned, ...sourcesIn(rules, space.source_uri)],
          open_time: product.base.startTime,
          close_time: product.expirySpec.earliestFSPSubmissionTime,
        },
        settlement: { status: "open" },
        bounds: isScalar ? bounds : undefined,
        notes: [
          "A product's document holds no prices or outcome; those are on its chain.",
          api?.url && !isPublic && "Its oracle's API needs a key, so it is not used as a source.",
        ],
      },
    ];
  },
};

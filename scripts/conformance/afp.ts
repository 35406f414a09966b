import { encodeMetadata } from "../../src/markets/afp/cid.ts";
import { type Metadata, metadataSchema } from "../../src/markets/afp/components.ts";
import { documentSchema } from "../../src/markets/afp/requests.ts";
import { validateProduct } from "../../src/markets/afp/validate.ts";
import { toHex } from "../../src/shared/digest.ts";
import type { Methods } from "./runner.ts";

const validate = (input: unknown) => validateProduct(documentSchema.parse(input), Date.now());

export const AFP_METHODS: Methods = {
  afp_validate: (input) => ({ valid: validate(input).valid }),

  afp_extended_metadata_cid(input) {
    const { extended_metadata, product_id } = validate(input);
    const metadata = metadataSchema.parse(input);
    const { rootBlock, components } = encodeMetadata(metadata);
    return {
      extendedMetadata: extended_metadata,
      productId: product_id,
      rootBlockHex: toHex(rootBlock),
      components: Object.fromEntries(
        Object.entries(components).map(([name, { data, schema }]) => [
          name,
          { schemaCid: `${schema}`, dataCid: `${data}`, data: metadata[name as keyof Metadata] },
        ]),
      ),
    };
  },
};

import { admit, type Caller } from "../../../infra/access/access.ts";
import type { Context } from "../../../infra/context.ts";
import { sourcePolicyOf } from "../../sources/service/source-policy.ts";
import type { Preview, Validation } from "../reports.ts";
import type { PreviewRequest } from "../requests.ts";
import type { Fields } from "../shapes.ts";

export async function validateAfpProduct(
  context: Context,
  caller: Caller,
  document: Fields,
): Promise<Validation> {
  await admit(context, caller, "cheap");
  const { validateProduct } = await import("../protocol.ts");
  return validateProduct(document, Date.now());
}

export async function previewAfpSettlement(
  context: Context,
  caller: Caller,
  request: PreviewRequest,
): Promise<Preview> {
  await admit(context, caller);
  const { runPreview } = await import("./run-preview.ts");
  return runPreview(request, sourcePolicyOf(context));
}

import type { Preview, Validation } from "../afp/reports.ts";
import type { PreviewRequest } from "../afp/requests.ts";
import type { Fields } from "../afp/shapes.ts";
import { admit, type Caller } from "./access.ts";
import { type Context, fetchPolicyOf } from "./context.ts";

export async function validateAfpProduct(
  context: Context,
  caller: Caller,
  document: Fields,
): Promise<Validation> {
  await admit(context, caller, "cheap");
  const { validateProduct } = await import("../afp/protocol.ts");
  return validateProduct(document, Date.now());
}

export async function previewAfpSettlement(
  context: Context,
  caller: Caller,
  request: PreviewRequest,
): Promise<Preview> {
  await admit(context, caller);
  const { runPreview } = await import("./afp-preview.ts");
  return runPreview(request, fetchPolicyOf(context));
}

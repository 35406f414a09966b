import { tooLarge } from "../../../forecasting/scoring/readers/files.ts";
import { MAX_UPLOAD_BYTES } from "../../../forecasting/scoring/report/contract.ts";
import type { Upload } from "../../../forecasting/scoring/service/score-forecasts.ts";
import { invalid, Refusal } from "../../../shared/refusal.ts";
import { charsetOf, decodeAs } from "../../../shared/text/encoding.ts";
import { readBody } from "../body.ts";

/** A form's field that holds more than a setting can is a file that was sent without its name. */
const isTable = (text: string): boolean => /[\n\r]|^\[\s*\{/.test(text.trim());

async function readForm(bytes: Uint8Array, type: string): Promise<Upload> {
  const form = await new Response(bytes, { headers: { "content-type": type } })
    .formData()
    .catch(() => {
      throw invalid([
        "body: is not valid multipart/form-data; let your HTTP client write it and its Content-Type",
      ]);
    });
  const upload: Upload = { files: [], settings: Object.create(null) };
  for (const [name, value] of form) {
    if (typeof value !== "string") {
      // A browser sends a file input that was left empty as a file without a name.
      if (value.name || value.size > 0)
        upload.files.push({ name: value.name, content: await value.bytes() });
    } else if (isTable(value)) upload.files.push({ name, content: value });
    else if (value.trim()) upload.settings[name] = value.trim();
  }
  return upload;
}

/** The files and fields of a multipart form, or any other body as one file. */
export async function readUpload(request: Request): Promise<Upload> {
  const bytes = await readBody(request, MAX_UPLOAD_BYTES).catch((error: unknown) => {
    throw error instanceof Refusal && error.code === "BODY_TOO_LARGE"
      ? tooLarge(`body: is larger than ${MAX_UPLOAD_BYTES / 2 ** 20} MiB.`)
      : error;
  });
  const type = request.headers.get("content-type") ?? "";
  if (/^multipart\/form-data.*boundary=/i.test(type)) return readForm(bytes, type);
  const encoding = charsetOf(type);
  const isKnown = encoding && decodeAs(new Uint8Array(), encoding, true) !== undefined;
  return {
    files: bytes.length > 0 ? [{ content: bytes }] : [],
    settings: isKnown ? { encoding } : {},
  };
}

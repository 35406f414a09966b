import { isJsonObject, type Json, type JsonObject } from "../../../shared/json.ts";
import { fold } from "../../../shared/text/strings.ts";
import type { WallResult } from "./check.ts";
import { API_ERROR } from "./phrases.ts";

const ERROR_KEY = /^(?:errors?|err|fault|error[ _]?(?:message|msg|description))$/i;
const STATUS_KEY = /^(?:status|response|result|stat)$/i;
const PAYLOAD_KEY = /^(?:data|results?|response|items|records)$/i;
/** Keys that describe a reply rather than hold its content. */
const ENVELOPE_KEY =
  /^(?:err.*|fault|status.*|code|messages?|msg|note|info.*|reason|success|ok|details?|type|title|\w*time(?:stamp)?|path|(?:request|trace|host)_?id|doc.*)$/i;
/** No error is longer, so a longer body need not be looked at. */
const MAX_LENGTH = 5000;

const isEmpty = (value: Json | undefined): boolean =>
  typeof value === "object" && value !== null
    ? Object.values(value).every(isEmpty)
    : value === undefined || value === null || value === "";

/** The object inside any wrappers that hold nothing else. */
function unwrapped(value: Json | undefined): JsonObject | undefined {
  if (Array.isArray(value)) return value.length === 1 ? unwrapped(value[0]) : undefined;
  if (!isJsonObject(value)) return undefined;
  const [only, other] = Object.entries(value);
  const isWrapper = only && !other && !ENVELOPE_KEY.test(only[0]);
  return (isWrapper && unwrapped(only[1])) || value;
}

function declaresError(key: string, value: Json): boolean {
  // A number under "errors" is a count of them, as in baseball.
  if (ERROR_KEY.test(key)) return Boolean(value) && typeof value !== "number" && !isEmpty(value);
  if (STATUS_KEY.test(key)) return /^(?:error|fail\w*)$/i.test(String(value));
  return /^(?:success|ok)$/i.test(key) && value === false;
}

/** An API that answers 200 with an error and no content. */
export function detectApiError(data: Json | undefined, written = ""): WallResult {
  const body = written.length <= MAX_LENGTH && unwrapped(data);
  if (!body) return false;
  const fields = Object.entries(body);
  const others = fields.filter(
    ([key, value]) => !ENVELOPE_KEY.test(key) && !declaresError(key, value),
  );
  const text = JSON.stringify(body);
  const isOnlyEnvelope = others.every(([, value]) => isEmpty(value));
  // Beside an empty payload, the other fields only echo the request.
  const lacksPayload = others.some(([key, value]) => PAYLOAD_KEY.test(key) && isEmpty(value));
  const hasFailed = fields.some(([key, value]) => declaresError(key, value))
    ? isOnlyEnvelope || lacksPayload
    : isOnlyEnvelope && API_ERROR.test(fold(text).replaceAll("_", " "));
  return hasFailed && ["SOFT_404", "serves an error with a success status", text];
}

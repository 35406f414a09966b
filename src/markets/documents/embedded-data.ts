import { isJsonObject, type Json, measureJson } from "../../shared/json.ts";
import { SourceFault } from "../../shared/source-fault.ts";
import { parseJson } from "./json.ts";

const STATE_ASSIGNMENT =
  /(?<![\w$])(?!dataLayer|utag|digitalData)[\w$]{0,30}(?:state|data|store|props|content|results?)[\w$]{0,10}(?:["']\])?\s{0,3}=\s{0,3}(?=[{[])/gi;

/** Keys under which applications keep their wiring, as opposed to what the page is about. */
const WIRING_KEY =
  /config|settings|^env|i18n|locale|^lang|translations|^messages$|^labels$|flags|^features$|experiment|analytics|tracking|^ads?$|^gtm|^rout|^nav|menu|^footer|consent|theme|^assets?|^build|^version|csrf|nonce|^session|^user$|^auth|^query$|^page$|^imports$|^prefetch$|^prerender$|^scriptLoader|^dynamicIds/i;
const SITE_MARKUP =
  /^(?:WebSite|WebPage|(?:NewsMedia)?Organization|Corporation|BreadcrumbList|SiteNavigationElement|ImageObject|SearchAction|WebApplication|SoftwareApplication)$/;

function withoutWiring(value: Json): Json {
  if (Array.isArray(value)) return value.map(withoutWiring);
  if (!isJsonObject(value)) return value;
  if (SITE_MARKUP.test(String(value["@type"]))) return null;
  const kept = Object.entries(value).filter(([key]) => !WIRING_KEY.test(key));
  return Object.fromEntries(kept.map(([key, child]) => [key, withoutWiring(child)]));
}

function assignedValues(script: string): string[] {
  const values: string[] = [];
  let consumed = 0;
  for (const match of script.matchAll(STATE_ASSIGNMENT)) {
    const start = match.index + match[0].length;
    if (start < consumed) continue;
    consumed = measureJson(script, start).end;
    if (consumed < 0) break;
    values.push(script.slice(start, consumed));
  }
  return values;
}

/** The data in one script element: JSON-LD, a JSON island, or state assigned to a variable. */
export function embeddedData(script: string, type: string): { value: Json; text: string }[] {
  const candidates = /json/i.test(type) ? [script] : assignedValues(script);
  try {
    return candidates
      .map((text) => ({
        text,
        value: withoutWiring(parseJson(text.replace(/[\n\r\t]/g, " ")) ?? null),
      }))
      .filter(({ value }) => typeof value === "object" && value !== null);
  } catch (error) {
    // The page is still readable without an island that is over the limits.
    if (error instanceof SourceFault) return [];
    throw error;
  }
}

/** Every value stored under `key`, at any depth. */
export function* valuesAt(value: Json, key: string): Generator<Json> {
  if (typeof value !== "object" || value === null) return;
  if (isJsonObject(value) && value[key] !== undefined) yield value[key];
  for (const child of Object.values(value)) yield* valuesAt(child, key);
}

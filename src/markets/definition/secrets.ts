import { findUrls } from "../../shared/text/urls.ts";
import type { Definition } from "./definition.ts";

const MASK = "REDACTED";
const SECRET_NAME =
  /(?:token|secret|passw(?:or)?d|signature|credential|sess(?:ion)?[_-]?(?:id|key)|(?:api|access|auth|app|private|subscription|license)[_.-]?key)$|^(?:key|auth|authorization|sig|sid|jwt|pwd|appid|app_id|session|bearer)$/i;
/** These names are also used for public things: a data series' key, a coin's token, a session of play. */
const SOMETIMES_PUBLIC = /^(?:key|token|sid|session|appid|app_id)$/i;
const PARAMETER = /(?<=[?&;])([^=&;#?/]{1,60})=([^&;#]+)/g;
const KNOWN_KEY =
  /eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]{8,}|(?<![\w-])(?:[sp]k[-_](?:live|test|proj)[-_]|gh[pos]_|AKIA|AIza)[\w-]{12,}/g;
const KEY_IN_PATH = /(?<=\/(?:api[_-]?key|key|token|secret)\/)(?=[\w-]{0,60}\d)[\w-]{16,}/gi;
/** Shorter values, such as "demo", would blank ordinary words in a page. */
const MIN_ECHO_LENGTH = 8;

function maskEach(url: string, found: (secret: string) => void): string {
  const mask = (secret: string): string => {
    found(secret);
    return MASK;
  };
  return url
    .replace(PARAMETER, (pair, name: string, value: string) => {
      const plain = SOMETIMES_PUBLIC.test(name) && /^(?:\d{1,7}|[a-z]{1,9}|.{1,5})$/i.test(value);
      return SECRET_NAME.test(name) && !plain ? `${name}=${mask(value)}` : pair;
    })
    .replace(KNOWN_KEY, mask)
    .replace(KEY_IN_PATH, mask);
}

/** The URL with whatever looks like a key or session token blanked. */
export const maskUrl = (url: string): string => maskEach(url, () => {});

export const isMasked = (url: string): boolean => url.includes(MASK);

/** Blanks a URL's secrets in other text, since some APIs echo the request in their reply. */
export function maskEchoes(text: string, url: string): string {
  let masked = text;
  maskEach(url, (secret) => {
    if (secret.length >= MIN_ECHO_LENGTH) masked = masked.replaceAll(secret, MASK);
  });
  return masked;
}

/** The definition as it may be shown. Only the source reader ever sees the original. */
export function maskDefinition(definition: Definition): Definition {
  const prompt = findUrls(definition.prompt).reduce(
    (text, { text: url }) => text.replace(url, () => maskUrl(url)),
    definition.prompt,
  );
  return { ...definition, prompt, source_urls: definition.source_urls.map(maskUrl) };
}

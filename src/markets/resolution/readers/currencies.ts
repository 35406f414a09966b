import { findUnits, isCurrency } from "../../../shared/text/quantities.ts";
import { fold } from "../../../shared/text/strings.ts";

let codesByName: ReadonlyMap<string, string> | undefined;

function codeOf(name: string): string | undefined {
  if (!codesByName) {
    const names = new Intl.DisplayNames("en", { type: "currency" });
    codesByName = new Map(
      Intl.supportedValuesOf("currency").map((code) => [fold(names.of(code) ?? ""), code]),
    );
  }
  const folded = fold(name).replace("pound sterling", "british pound");
  return codesByName.get(folded) ?? codesByName.get(folded.replace(/s$/, ""));
}

const CURRENCY_NAME = /\b(?:(?:South|New|Hong) )?\p{Lu}\p{L}+ \p{Ll}+/gu;

/** Data files know "Polish zloty" as "pln". Currencies that are read as units are left alone. */
export const withCurrencyCodes = (text: string): string =>
  text.replace(CURRENCY_NAME, (name) => {
    const code = codeOf(name);
    if (!code || findUnits(name).includes(code)) return name;
    return findUnits(code).length > 0 ? code : code.toLowerCase();
  });

/** "EURUSD" and "BTCUSDT" as "EUR/USD" and "BTC/USD". */
export const splitPairs = (text: string): string =>
  text.replace(/\b(?:FX)?([A-Z]{3})(USD|EUR|GBP|JPY|CAD|AUD|CHF)T?\b/g, "$1/$2");

/** Which way round a text gives an exchange rate: "EUR/USD" for "US dollars per euro" too. */
export function pairIn(text: string): string | undefined {
  const [written] = /\b[A-Z]{3}\/[A-Z]{3}\b/.exec(splitPairs(text)) ?? [];
  if (written) return written;
  const parts = text.split(/ (per|to|in|(?:for|was|is|did) (?:one|1)) /);
  for (let at = 1; at < parts.length; at += 2) {
    const left = findUnits(parts[at - 1] ?? "").findLast(isCurrency);
    const right = findUnits(parts[at + 1] ?? "").find(isCurrency);
    if (left && right && left !== right)
      return /^(?:to|in)$/.test(parts[at] ?? "") ? `${left}/${right}` : `${right}/${left}`;
  }
  return undefined;
}

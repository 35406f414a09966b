import Big from "big.js";
import { fold } from "./strings.ts";

/** A dollar of no named country, as in "above $45". */
export const ANY_DOLLAR = "$";

// biome-ignore format: a table
const SPELLINGS: Record<string, string> = {
  "%": "%|percent|per cent|pct|percentage", pp: "pp|percentage point|percentage points",
  bp: "bp|bps|basis point|basis points",
  "°C": "°c|℃|celsius|centigrade|degc|deg c|degrees c|degrees celsius",
  "°F": "°f|℉|fahrenheit|degf|deg f|degrees f|degrees fahrenheit",
  mm: "mm|millimetres|millimeters", cm: "cm|centimetres|centimeters", m: "metres|meters",
  km: "km|kilometres|kilometers", in: "inch|inches", ft: "ft|feet", mi: "miles",
  mph: "mph", "km/h": "km/h|kph|kmh", "m/s": "m/s", kn: "knots", kg: "kg|kilograms", t: "tonnes|metric tons",
  $: "$|dollar|dollars", USD: "us$|u.s. dollars|u.s dollars", EUR: "€", JPY: "¥|yen", INR: "₹|rupees",
  GBP: "£|sterling|pounds|pounds sterling", GBX: "pence|gbx", USc: "cents", USDT: "usdt", USDC: "usdc",
};

/** Unit letters that mean one only when they stand alone, in brackets or in a field of their own. */
// biome-ignore format: a table
const LETTERS: Record<string, string> = { c: "°C", f: "°F", m: "m", in: "in", kt: "kn", kn: "kn", p: "GBX" };

/** Minor units whose codes differ from the major one's by letter case alone. */
const MINOR_CODES: Record<string, string> = { GBp: "GBX", ZAc: "ZAc", ILA: "ILA", KWF: "KWF" };

/** Each unit's size in a base unit of its kind. */
// biome-ignore format: a table
const SIZES: Record<string, [base: string, size: string]> = {
  bp: ["%", "0.01"], pp: ["%", "1"], mm: ["m", "0.001"], cm: ["m", "0.01"], km: ["m", "1000"],
  in: ["m", "0.0254"], ft: ["m", "0.3048"], mi: ["m", "1609.344"], mph: ["km/h", "1.609344"],
  kn: ["km/h", "1.852"], "m/s": ["km/h", "3.6"], GBX: ["GBP", "0.01"], USc: ["USD", "0.01"],
  ZAc: ["ZAR", "0.01"], ILA: ["ILS", "0.01"], KWF: ["KWD", "0.001"],
};

const DOLLARS = new Set([ANY_DOLLAR, "USD", "USDT", "USDC", "AUD", "CAD", "NZD", "HKD", "SGD"]);

/** Codes that are also English words or well-known tickers. */
const NOT_CURRENCIES = new Set([
  "ALL",
  "AMD",
  "BOB",
  "CUP",
  "GEL",
  "MAD",
  "MOP",
  "PEN",
  "SOS",
  "TOP",
]);

let named: Map<string, string> | undefined;
let currencies: Set<string> | undefined;

export function isCurrencyCode(code: string): boolean {
  currencies ??= new Set(Intl.supportedValuesOf("currency"));
  return currencies.has(code) && !NOT_CURRENCIES.has(code);
}

function unitNames(): Map<string, string> {
  const display = new Intl.DisplayNames("en", { type: "currency" });
  const ofCurrencies = Intl.supportedValuesOf("currency").flatMap((code): [string, string][] => {
    const name = fold(display.of(code) ?? "");
    return name.length > 3 ? [name, `${name}s`].map((each) => [each, code]) : [];
  });
  const spelled = Object.entries(SPELLINGS).flatMap(([unit, names]) =>
    names.split("|").map((name): [string, string] => [name, unit]),
  );
  return new Map([...ofCurrencies, ...spelled]);
}

/** The symbol of the unit that a whole text names, in running words: "degrees Celsius", "Japanese yen". */
export function unitNamed(text: string): string | undefined {
  named ??= unitNames();
  const written = text.trim().replace(/[°º] ?/, "°");
  if (Object.hasOwn(MINOR_CODES, written)) return MINOR_CODES[written];
  if (written.length === 3 && written !== "try" && isCurrencyCode(written.toUpperCase()))
    return written.toUpperCase();
  return named.get(fold(written));
}

/** The same for a text that can only be a unit, where a single letter will do. */
export function unitOfField(text: string): string | undefined {
  const letters = fold(text.trim());
  return unitNamed(text) ?? (Object.hasOwn(LETTERS, letters) ? LETTERS[letters] : undefined);
}

export const isMoney = (unit: string): boolean =>
  DOLLARS.has(unit) || isCurrencyCode(SIZES[unit]?.[0] ?? unit);

export const isTemperature = (unit: string): boolean => unit === "°C" || unit === "°F";

/** Undefined where the two measure different things. */
export function convert(value: Big, from: string, to: string): Big | undefined {
  if (from === to) return value;
  if (from === "°C" && to === "°F") return value.times("1.8").plus(32);
  if (from === "°F" && to === "°C") return value.minus(32).div("1.8");
  const [fromBase, fromSize] = SIZES[from] ?? [from, "1"];
  const [toBase, toSize] = SIZES[to] ?? [to, "1"];
  const bases = [fromBase, toBase];
  const isAnyDollar = bases.includes(ANY_DOLLAR) && bases.every((base) => DOLLARS.has(base));
  return fromBase === toBase || isAnyDollar ? value.times(fromSize).div(toSize) : undefined;
}

export const isConvertible = (from: string, to: string): boolean =>
  convert(new Big(1), from, to) !== undefined;

import { findUnits, type Quantity } from "../../../shared/text/quantities.ts";
import { anyOf, textAfter, textBefore } from "../../../shared/text/strings.ts";
import type { ParsedListing } from "../reading.ts";
import type { Rule } from "../rule.ts";
import { findPhrase, type Sentence, tailOf } from "../sentence.ts";

/** Things that are measured in more than one unit, and the unit to suggest. */
const MEASURES: readonly [RegExp, string][] = [
  [
    /temperatures?|(?:daily|overnight|daytime) (?:high|low)|heat|hotter|colder|warmer|thermometer|degrees/,
    "°C",
  ],
  [/rain(?:fall)?|snow(?:fall)?|precipitation/, "mm"],
  [
    /price|cost|revenue|gross|valuation|market cap(?:itali[sz]ation)?|net worth|salary|profit|budget|box office|(?:trades?|close) (?:at|above|below|over|under)|bitcoin|gold(?! medal)|crude|raise|sales|earn(?:ings)?|debt|deficit|funding|rent|wage|fare|worth|sell (?:for|above|below)|spend(?:ing)?|fine[ds]?(?= )|transfer|go for|fetch|bid|valued|pay|fee|jackpot|prize|damages?|loss(?:es)?|income|gdp|petrol|gasoline|diesel|turnover|dividend|tuition|donations?|pledges?|investment|exports|imports|settlement|ransom|bonus/,
    "USD",
  ],
  [/speeds?|faster|gusts?|winds?/, "km/h"],
  [
    /distance|height|depth|altitude|length|climb|dive|fly|travel|range|deep|tall(?:er)?|wider?|deeper|drive|walk|swim|farther|jump|throw|waves?|crest|(?:water|sea|river|lake|reservoir|dam|gauge)(?:'s)? level|river|ice extent/,
    "metres",
  ],
  [
    /weight|weighs?|heavier|lift|emissions|harvest|catch|cargo|freight|payload|waste|crop/,
    "tonnes",
  ],
  [/output|production|capacity|consumption|demand|generation/, "GWh"],
  [/pressure/, "hPa"],
  [/area|burn|acreage|deforestation|extent/, "hectares"],
  [/(?:download|file|install) size|storage|memory|bandwidth/, "GB"],
  [/battery/, "mAh"],
  [/volume|flow|discharge|spill/, "cubic metres"],
  [/duration|runtime|(?:winning|finishing|lap|wait|waiting) time/, "minutes"],
  [/(?:cut|hike)s?(?: \w{2,8}){0,2} by/, "basis points"],
  [/inflation|(?:unemployment|interest|policy) rate|growth|turnout|vote share/, "%"],
];
const MEASURE = anyOf(
  MEASURES.map(([pattern]) => pattern),
  "gi",
);
const UNITS = MEASURES.map(([pattern, unit]) => ({
  opening: new RegExp(`^${anyOf([pattern]).source}`, "i"),
  unit,
}));
const UNIT_WORD =
  /\b(?:degrees? [a-z]|kelvin|met(?:re|er)s?|miles?|feet|foot|ft|knots|tonnes?|tons?|pounds|lbs?|grams?|kilos?|cents|pence|yuan|francs?|pesos?|points|index|s&p|nasdaq|dow|ftse|dax|nikkei|ratio|magnitude|mana|[kmgt]wh?|[kmg]t|barrels?|bpd|lit(?:re|er)s?|gallons?|hpa|mbar|millibars?|ppm|seconds?|minutes|hours|units|vehicles|copies|tickets|cusecs|acres|hectares|[kmgt]b|[mg]bps|mah|cubic|square|ounces?|bushels?|watts?|btc|eth|kph|m\/s)\b|usd[tc]?\b|\d ?[mCF]\b/i;
const COMPARISON =
  /(?:above|below|over|under|exceeds?|than|at least|at most|reach(?:es)?|hits?|tops?|(?:sur)?pass(?:es)?|break|beat|to|be|is|of|gets?|sees?|receives?|for|(?:rise|fall|drop|grow)s? by|[<>≥≤]=?) ?$/i;
const NOT_A_NOUN =
  /^(?: degrees)?(?:$|[?.,;)]| (?:on|in|by|at|before|during|for|or|and|when|this|next|according|as|per|of|between|from)\b)/i;

const RESCALED = /\b(?:google trends|search interest)\b/gi;
const FIXES_THE_SCALE = /\b(?:range|time ?frame|window|relative to|baseline)\b/i;

const isBareThreshold = (quantity: Quantity, { text }: Sentence): boolean =>
  quantity.value !== 0 &&
  COMPARISON.test(textBefore(text, quantity)) &&
  NOT_A_NOUN.test(textAfter(text, quantity));

function namesUnit({ text, outcomes }: ParsedListing): boolean {
  const all = `${text}\n${outcomes.join("\n")}`;
  return findUnits(all).length > 0 || UNIT_WORD.test(all);
}

export const missingUnit: Rule = {
  code: "MISSING_UNIT",
  rubric: "objective_source",
  summary: "A temperature, amount of money or other measurement is compared without a unit.",
  check(reading) {
    const { title, terms, conditions, isBrief, definition, kind } = reading;
    const rescaled = findPhrase([title, ...conditions], RESCALED);
    if (rescaled && !FIXES_THE_SCALE.test(reading.text)) {
      return {
        severity: "major",
        message: "This index is scaled to the range that is viewed, and no range is given.",
        quote: rescaled.text,
        fix: "Fix the date range and the region of the query, and link to it.",
      };
    }
    const measure = findPhrase(
      [title, ...(conditions.length === 0 && isBrief ? terms : conditions).slice(0, 1)],
      MEASURE,
      ({ text, index }) => index === 0 || !/^\p{Lu}/u.test(text),
    );
    if (!measure || /\b(?:number of|how many)\b/i.test(title.text) || namesUnit(reading))
      return undefined;
    const threshold = [title, ...conditions].flatMap((sentence) =>
      sentence.quantities.filter((found) => isBareThreshold(found, sentence)),
    )[0];
    const asksForAFigure = definition?.answer_type === "number" || kind === "ranges";
    if (!threshold && !asksForAFigure) return undefined;
    const unit = UNITS.find(({ opening }) => opening.test(measure.text + tailOf(measure)))?.unit;
    return {
      severity: "major",
      message: "The figure has no unit, and sources report it in several.",
      quote: threshold?.text ?? measure.text,
      fix: `State the unit, for example "${threshold ? `${threshold.text} ${unit}` : `in ${unit}`}".`,
    };
  },
};

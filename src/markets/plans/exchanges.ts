import { HOUR } from "../../shared/calendar.ts";
import { anyOf } from "../../shared/text/strings.ts";
import type { SeriesPlan } from "./plan.ts";

interface Exchange {
  zone: string;
  /** After local midnight. */
  closes: number;
  names: RegExp;
}

const exchange = (zone: string, hour: number, names: RegExp): Exchange => ({
  zone,
  closes: hour * HOUR,
  names: anyOf([names]),
});

/** Each goes by its own names and those of its indices. Nasdaq's Nordic exchanges come before New York's. */
// biome-ignore format: a table
const EXCHANGES: readonly Exchange[] = [
  exchange("Europe/Stockholm", 17, /nasdaq (?:stockholm|helsinki|copenhagen|nordic)|omx\w{0,4}/),
  exchange("America/Toronto", 16, /tsx|toronto stock exchange/),
  exchange("Australia/Sydney", 16, /asx|all ordinaries/),
  exchange("America/New_York", 16, /nyse|nasdaq|new york stock exchange|s&p ?500|spx|dow jones industrial|djia|russell [123]000/),
  exchange("Europe/London", 16.5, /lse|london stock exchange|ftse (?:100|250|350)/),
  exchange("Europe/Berlin", 17.5, /xetra|frankfurt stock exchange|dax|stoxx/),
  exchange("Europe/Paris", 17.5, /euronext|cac ?40|aex|ibex ?35|ftse mib/),
  exchange("Asia/Tokyo", 15.5, /tokyo stock exchange|nikkei|topix/),
  exchange("Asia/Seoul", 15.5, /kospi|kosdaq/),
  exchange("Asia/Hong_Kong", 16, /hkex|hong kong stock exchange|hang seng/),
  exchange("Asia/Shanghai", 15, /shanghai (?:stock exchange|composite)|csi ?300/),
  exchange("Asia/Kolkata", 15.5, /nifty|sensex/),
];

/** The stock exchange that a plan names, or whose index it asks about. */
export function exchangeOf({ subject }: SeriesPlan): Exchange | undefined {
  const named = subject.venue ?? subject.names.flat().join("\n");
  return EXCHANGES.find(({ names }) => names.test(named));
}

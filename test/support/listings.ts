// Invented markets, worded as a platform would word them.
import { gamma } from "./payloads.ts";

export const CHART = "https://www.binance.com/en/trade/SOL_USDT";

/** Whether a coin reaches a level in a period, which is all of 2026 unless it is given. */
export function levelListing({
  level = 300,
  from = "January 1, 2026",
  to = "December 31, 2026",
  venue = "Binance",
  pair = "SOL/USDT",
  source = ` The resolution source is Binance, at ${CHART}.`,
} = {}) {
  return {
    title: `Will Solana reach $${level} by ${to}?`,
    rules: `This market will resolve to "Yes" if any ${venue} 1 minute candle for ${pair} between ${from}, 00:00 and ${to}, 23:59 in the ET timezone has a final "High" price of $${level} or higher. Otherwise, this market will resolve to "No".${source}`,
    outcomes: ["Yes", "No"],
    close_time: new Date(`${to} UTC`).toISOString(),
  };
}

export const gameListing = () => ({
  title: "Mariners vs. Astros",
  rules: `In the upcoming MLB game, scheduled for June 9 at 8:10PM ET:
If the Seattle Mariners win, this market will resolve to "Mariners".
If the Houston Astros win, this market will resolve to "Astros".
If the game is postponed, this market will stay open until it has been completed.`,
  outcomes: ["Mariners", "Astros"],
  close_time: "2026-06-09T00:00:00Z",
});

export const polymarketPayload = ({ title, rules, outcomes, close_time }) =>
  gamma({
    question: title,
    description: rules,
    outcomes: JSON.stringify(outcomes),
    endDate: close_time,
  });

// Data services in their own wire formats, with invented data.
import { DAY, HOUR, MINUTE } from "../../src/shared/calendar.ts";
import { typedAs, web } from "./web.ts";

const BINANCE_LENGTHS = { d: DAY, h: HOUR, m: MINUTE };
const USUAL_PRICE = 200;

/**
 * The price stays at 200, but for a wick in each minute of `wicks`. No candle has begun after now,
 * and there is none that touches a period of `outages`.
 */
function candlesOf({ wicks = {}, outages = [] }, from, to, length) {
  const gaps = outages.map((outage) => outage.map(Date.parse));
  const candles = [];
  const last = Math.min(to, Date.now());
  for (let start = Math.ceil(from / length) * length; start <= last; start += length) {
    if (gaps.some(([down, up]) => start < up && down < start + length)) continue;
    const end = Math.min(start + length, Date.now());
    const prices = Object.entries(wicks)
      .filter(([time]) => start <= Date.parse(time) && Date.parse(time) < end)
      .map(([, price]) => price);
    const [low, high] = [Math.min(USUAL_PRICE, ...prices), Math.max(USUAL_PRICE, ...prices)];
    candles.push({ start, low, high });
  }
  return candles;
}

/** `refuses` picks the requests that get a 429. */
export function serveBinance({ refuses = () => false, ...market } = {}) {
  web.serveHost("data-api.binance.vision", ({ searchParams }) => {
    const query = Object.fromEntries(searchParams);
    if (refuses(query)) return Response.json({ code: -1003, msg: "Too many." }, { status: 429 });
    const length = Number.parseInt(query.interval, 10) * BINANCE_LENGTHS[query.interval.at(-1)];
    const rows = candlesOf(market, Number(query.startTime), Number(query.endTime), length).map(
      ({ start, low, high }) => {
        const prices = [USUAL_PRICE, high, low, USUAL_PRICE].map((price) => price.toFixed(2));
        return [start, ...prices, "9.0", start + length - 1, "1800.0", 3, "4.0", "800.0", "0"];
      },
    );
    return Response.json(rows.slice(0, Number(query.limit)));
  });
}

export function serveCoinbase(market) {
  web.serveHost("api.exchange.coinbase.com", ({ searchParams: query }) => {
    const [from, to] = [Date.parse(query.get("start")), Date.parse(query.get("end"))];
    const rows = candlesOf(market, from, to, query.get("granularity") * 1000).map(
      ({ start, low, high }) => [start / 1000, low, high, USUAL_PRICE, USUAL_PRICE, 9],
    );
    return rows.length > 300
      ? Response.json({ message: "granularity too small" }, { status: 400 })
      : Response.json(rows.reverse());
  });
}

/** Seattle at Houston. With no score it is postponed, which the service also calls "Final". */
export function mlbGame({ score, ...fields }) {
  const side = (name, at) => ({
    team: { name },
    ...(score && { score: score[at], isWinner: score[at] > score[1 - at] }),
  });
  return {
    gamePk: 900_001,
    gameDate: "2026-06-10T00:10:00Z",
    doubleHeader: "N",
    gameNumber: 1,
    status: { abstractGameState: "Final", codedGameState: score ? "F" : "D" },
    teams: { away: side("Seattle Mariners", 0), home: side("Houston Astros", 1) },
    ...fields,
  };
}

export function serveMlb(gamesByDay) {
  web.serveHost("statsapi.mlb.com", ({ searchParams }) => {
    const date = searchParams.get("date");
    const games = gamesByDay[date] ?? [];
    const dates = games.length > 0 ? [{ date, games }] : [];
    return Response.json({ totalGames: games.length, dates });
  });
}

/** Hourly reports from midnight on the station's clock. "M" is a missing one. */
export function serveStation(day, temperatures) {
  web.serveHost("mesonet.agron.iastate.edu", ({ searchParams }) => {
    const rows = temperatures.map(
      (value, hour) =>
        `${searchParams.get("station")},${day} ${String(hour).padStart(2, "0")}:53,${value}`,
    );
    return typedAs("text/plain", `station,valid,tmpf\n${rows.join("\n")}\n`)();
  });
}

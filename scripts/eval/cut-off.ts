// A recorded reply as its service would have given it at an earlier time.
import { instantIn } from "../../src/shared/text/times.ts";
import type { Reply } from "./replay.ts";

type Cut = (body: string, time: number, url: URL) => string;

const CLOSE_TIME = 6;

/** The candle that is still open is left out too, since its recording holds the future. */
const candles: Cut = (body, time) =>
  JSON.stringify(JSON.parse(body).filter((row: number[]) => Number(row[CLOSE_TIME]) < time));

const reports: Cut = (body, time, { searchParams }) => {
  const zone = searchParams.get("tz") ?? "UTC";
  const isPast = (line: string): boolean => {
    const stamp = /\d{4}-\d\d-\d\d \d\d:\d\d/.exec(line)?.[0];
    return !stamp || instantIn(zone, Date.parse(`${stamp}Z`)) < time;
  };
  return body.split("\n").filter(isPast).join("\n");
};

/** Every object that starts at or after the time has its results replaced, or dropped if undefined. */
const games =
  (startKey: string, unplayed: Record<string, unknown>): Cut =>
  (body, time) => {
    const blank = (key: string, value: unknown) => (key in unplayed ? unplayed[key] : value);
    return JSON.stringify(JSON.parse(body), (_key, value) =>
      Date.parse(value?.[startKey]) >= time ? JSON.parse(JSON.stringify(value, blank)) : value,
    );
  };

const ESPN_SCHEDULED = { id: "1", name: "STATUS_SCHEDULED", state: "pre", completed: false };
const MLB_SCHEDULED = { abstractGameState: "Preview", codedGameState: "S", statusCode: "S" };

const CUTS: Record<string, Cut> = {
  "api.binance.com": candles,
  "data-api.binance.vision": candles,
  "mesonet.agron.iastate.edu": reports,
  "site.api.espn.com": games("date", {
    status: { type: { ...ESPN_SCHEDULED, description: "Scheduled" } },
    score: "0",
    winner: undefined,
  }),
  "statsapi.mlb.com": games("gameDate", {
    status: { ...MLB_SCHEDULED, detailedState: "Scheduled" },
    score: undefined,
    isWinner: undefined,
    isTie: undefined,
    rescheduleDate: undefined,
    rescheduleGameDate: undefined,
    resumeDate: undefined,
    resumeGameDate: undefined,
  }),
  "api-web.nhle.com": games("startTimeUTC", { gameState: "FUT", score: undefined }),
};

export function cutOff(reply: Reply, url: URL, time: number): Reply {
  const cut = CUTS[url.hostname];
  if (!cut) throw new Error(`Nothing says how to cut off ${url.hostname}'s replies.`);
  return reply.status === 200 ? { ...reply, body: cut(reply.body, time, url) } : reply;
}

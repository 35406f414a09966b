import { sigmoid } from "../../../forecasting/scoring/statistics/summary.ts";
import { type Fixture, TEAMS } from "../../../markets/samples/league.ts";

/** The teams are listed as they finished last season, which is all that the entrants know. */
const placesAhead = ({ home, away }: Fixture): number => TEAMS.indexOf(away) - TEAMS.indexOf(home);

/** Each gives the chance of a home win. */
export const SAMPLE_ENTRANTS: Record<string, (fixture: Fixture) => number> = {
  "form-guide": (fixture) => sigmoid(0.7 * placesAhead(fixture)),
  "sure-thing": (fixture) => sigmoid(3 * placesAhead(fixture)),
  "home-crowd": (fixture) => sigmoid(0.6 + 0.15 * placesAhead(fixture)),
  "giant-killer": (fixture) => sigmoid(-0.25 * placesAhead(fixture)),
};

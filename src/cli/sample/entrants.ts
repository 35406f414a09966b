import { type Fixture, TEAMS } from "../../market/sample-league.ts";

/** The teams are listed as they finished last season, which is all that the entrants know. */
const placesAhead = ({ home, away }: Fixture): number => TEAMS.indexOf(away) - TEAMS.indexOf(home);

const logistic = (odds: number): number => 1 / (1 + Math.exp(-odds));

/** Each gives the chance of a home win. */
export const SAMPLE_ENTRANTS: Record<string, (fixture: Fixture) => number> = {
  "form-guide": (fixture) => logistic(0.7 * placesAhead(fixture)),
  "sure-thing": (fixture) => logistic(3 * placesAhead(fixture)),
  "home-crowd": (fixture) => logistic(0.6 + 0.15 * placesAhead(fixture)),
  "giant-killer": (fixture) => logistic(-0.25 * placesAhead(fixture)),
};

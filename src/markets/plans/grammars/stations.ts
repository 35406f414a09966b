// Whether a name is a weather station's.
import { identitiesOf } from "../../../shared/text/names/compare.ts";

export const isKnownStation = (name: string): boolean =>
  identitiesOf(name).some((id) => id.startsWith("station:"));

export const isStation = (name: string): boolean =>
  isKnownStation(name) || /\b(?:airport|station)\b/i.test(name);

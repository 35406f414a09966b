// Weather services answer for coordinates, where markets ask about cities.
import type { Label } from "../facts.ts";
// Large cities by country, as "Name/Alias|Region latitude longitude", from the city-timezones
// package (MIT). One with a larger namesake has its region in its name, so that it must be asked for.
import cities from "./cities.json" with { type: "json" };
import { labelsOf } from "./values.ts";

const KM_PER_DEGREE = 111;
/** Further out, it is a suburb's weather or an airport's. */
const MAX_KM = 12;
const CITY = /([^,]+) ([-\d.]+) ([-\d.]+)/g;

/** The city whose centre a point is at, with its country. */
export function cityAt(latitude: number, longitude: number): Label[] {
  const narrowing = Math.cos((latitude * Math.PI) / 180);
  const near = Object.entries(cities).flatMap(([country, list]) =>
    Array.from(list.matchAll(CITY)).flatMap(([, name, north, east]) => {
      const degrees = Math.hypot(Number(north) - latitude, (Number(east) - longitude) * narrowing);
      return degrees * KM_PER_DEGREE <= MAX_KM ? { name, country, degrees } : [];
    }),
  );
  const [city] = near.sort((a, b) => a.degrees - b.degrees);
  if (!city) return [];
  const country = new Intl.DisplayNames("en", { type: "region" }).of(city.country);
  const [names = "", region] = city.name?.split("|") ?? [];
  return [
    ...labelsOf("entity", ...names.split("/")),
    ...labelsOf("region", region),
    ...labelsOf("country", country),
  ];
}

import { DAY, yearOf } from "../../shared/calendar.ts";

export const FREQUENCIES = [
  "daily",
  "weekly",
  "fortnightly",
  "semimonthly",
  "monthly",
  "quarterly",
  "yearly",
] as const;

/** The futures exchanges' letters, January first. */
const MONTH_CODES = "FGHJKMNQUVXZ";

/** A week belongs to the year that holds its Thursday. */
function isoWeekOf(day: string): string {
  const date = new Date(day);
  const thursday = date.getTime() + (3 - ((date.getUTCDay() + 6) % 7)) * DAY;
  const week = Math.floor((thursday - Date.UTC(yearOf(thursday), 0, 1)) / (7 * DAY)) + 1;
  return String(week).padStart(2, "0");
}

/** How a time series' symbol must end. Even beside an ISO week, the year is the calendar's. */
export function symbolSuffix(frequency: (typeof FREQUENCIES)[number], releaseDate: string): string {
  const [year = "", month, day] = releaseDate.split("-");
  const monthAndYear = MONTH_CODES.charAt(Number(month) - 1) + year.slice(2);
  const week = `${isoWeekOf(releaseDate)}W${year.slice(2)}`;
  return {
    daily: day + monthAndYear,
    weekly: week,
    fortnightly: week,
    semimonthly: (Number(day) <= 15 ? "1" : "2") + monthAndYear,
    monthly: monthAndYear,
    quarterly: monthAndYear,
    yearly: year,
  }[frequency];
}

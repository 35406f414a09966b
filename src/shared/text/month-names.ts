import { fold } from "./strings.ts";

const LANGUAGES = "de fr es pt it nl pl tr sv da nb ro id ru uk en".split(" ");

let months: Map<string, number> | undefined;

/** Month names in the languages that sources are commonly written in, from the runtime's CLDR. */
export function monthNames(): ReadonlyMap<string, number> {
  if (months) return months;
  const names = new Map([["sept", 9]]);
  const learn = (language: string, options: Intl.DateTimeFormatOptions): void => {
    const format = new Intl.DateTimeFormat(language, { ...options, timeZone: "UTC" });
    for (let month = 1; month <= 12; month++) {
      const parts = format.formatToParts(Date.UTC(2001, month - 1, 15));
      const name = parts.find((part) => part.type === "month")?.value;
      if (name) names.set(fold(name), month);
    }
  };
  for (const language of LANGUAGES) {
    learn(language, { month: "long" });
    // Slavic months take another case beside a day.
    if (["pl", "ru", "uk"].includes(language)) learn(language, { month: "long", day: "numeric" });
  }
  // Other languages' abbreviations are English words too often: "set", "out", "ago".
  learn("en", { month: "short" });
  months = names;
  return names;
}

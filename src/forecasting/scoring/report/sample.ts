import { DAY, isoDay } from "../../../shared/calendar.ts";
import type { InputFile } from "../readers/files.ts";
import { Random } from "../statistics/random.ts";
import { csvOf } from "./csv.ts";

/** Invented bots: how far each strays from the truth, and how much it exaggerates. */
const BOTS: [name: string, noise: number, boldness: number][] = [
  ["newt", 1.7, 1.2],
  ["vole", 1.9, 0.7],
  ["stoat", 1.3, 1.6],
  ["plover", 1.2, 1],
  ["tern", 1.5, 1.1],
  ["marten", 0.9, 1],
  ["wren", 1.1, 0.5],
  ["pike", 1, 2],
  ["otter", 0.6, 1.1],
  ["curlew", 0.8, 0.8],
  ["lynx", 0.7, 1.5],
  ["heron", 0.3, 1],
];
const CATEGORIES = ["weather", "sport", "economy"];
const QUESTIONS = 120;
const FIRST_RELEASE = Date.UTC(2025, 0, 6);
const FIRST_QUESTION = Date.UTC(2026, 0, 5);

const probabilityOf = (logOdds: number): number =>
  Math.min(99, Math.max(1, Math.round(100 / (1 + Math.exp(-logOdds))))) / 100;

/** An invented contest, the same every time, with all that the report can show. */
export function sampleFiles(): InputFile[] {
  const random = new Random(7);
  const forecasts = Array.from({ length: QUESTIONS }, (_, index) => {
    const truth = 1.8 * random.normal();
    const asked = FIRST_QUESTION + index * DAY;
    const facts = [
      Number(random.uniform() < probabilityOf(truth)),
      isoDay(asked),
      isoDay(asked + (7 + Math.floor(random.uniform() * 21)) * DAY),
      CATEGORIES[index % CATEGORIES.length],
      probabilityOf(truth + 0.8 * random.normal()),
    ];
    return BOTS.filter(() => random.uniform() < 0.92).map(([name, noise, boldness]) => [
      name,
      `q${index + 1}`,
      probabilityOf(boldness * (truth + noise * random.normal())),
      ...facts,
    ]);
  });
  const header = "forecaster question probability outcome time resolve_time category market_price";
  const releases = BOTS.map(([name], index) => [name, isoDay(FIRST_RELEASE + index * 30 * DAY)]);
  return [
    { name: "forecasts.csv", content: csvOf([header.split(" "), ...forecasts.flat()]) },
    { name: "releases.csv", content: csvOf([["forecaster", "release_date"], ...releases]) },
  ];
}

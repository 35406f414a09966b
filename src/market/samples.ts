import type { Definition } from "./definition.ts";

/** An invented market, whose sources Assay provides itself. */
export const SAMPLE_FINAL: Definition = {
  prompt: "Who won the Harbour Cup final on 14 November 2026?",
  answer_type: "string",
  expected_results: ["Lakeside Rovers", "Hillcrest United"],
  comparison_operator: "==",
  source_urls: [
    "https://harbourcup.example/2026/final",
    "https://coastgazette.example/sport/2026-11-14",
    "https://scorefeed.example/matches/2026-11-14.json",
    "https://cupstats.example/2026.csv",
    "https://portradio.example/bulletins/2026-11-14.txt",
  ],
  min_agreement: 4,
  resolution_start: "2026-11-15T00:00:00Z",
  resolution_end: "2036-11-15T00:00:00Z",
};

/** An invented listing with a few common flaws. */
export const SAMPLE_LISTING = {
  title: "Will the new Saltmarsh ferry be a success next year?",
  rules:
    "Resolves Yes if the ferry is widely considered a success by 6 pm on its first anniversary, according to a consensus of credible reporting.",
  outcomes: ["Yes", "No"],
};

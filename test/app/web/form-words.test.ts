import { expect, it } from "vitest";
import { inFormWords } from "../../../src/app/web/form-words.ts";

it.each([
  ["Raise min_agreement to 3.", "Raise “Sources that must agree” to 3."],
  [
    "Set resolution_start to 2027-03-07T06:00:00Z and resolution_end to 2027-03-08T06:00:00Z.",
    "Set “Read them from” to 7 Mar 2027, 06:00 UTC and “Until” to 8 Mar 2027, 06:00 UTC.",
  ],
  ["Set answer_type to string.", "Set “The answer is” to “A name”."],
  [
    "The prompt asks for a name, but answer_type is number.",
    "The question asks for a name, but the answer is a number.",
  ],
])("%s is said in the form's words", (advice, words) => {
  expect(inFormWords(advice)).toBe(words);
});

it.each([
  'Replace "prompt service" with a figure.',
  "Drop https://feed.example/?min_agreement=2&at=2027-03-07T06:00:00Z now.",
  "Use another in place of prompt.example, promptly.",
  "It closes at 2027-03-07T06:00:30Z, or 2027-13-45T06:00:00Z.",
])("%s is left as it is", (text) => {
  expect(inFormWords(text)).toBe(text);
});

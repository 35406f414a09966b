import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DAY, isoDay } from "../../src/shared/calendar.ts";
import { findDates, findUrlDates, periodOf } from "../../src/shared/text/dates.ts";
import { findQuantities } from "../../src/shared/text/quantities.ts";
import { parseRange } from "../../src/shared/text/ranges.ts";
import { sentencesOf } from "../../src/shared/text/sentences.ts";
import { findTimes, findZones, instantIn } from "../../src/shared/text/times.ts";
import { findUrls } from "../../src/shared/text/urls.ts";

const NEAR = Date.UTC(2027, 5, 1);
const span = (mention) => {
  const { start, end } = periodOf(mention, NEAR);
  return end - start === DAY ? isoDay(start) : `${isoDay(start)}..${isoDay(end - DAY)}`;
};

describe("dates", () => {
  it.each([
    ["on March 6th, 2027 at 9", ["2027-03-06"]],
    ["Sept. 3 2027", ["2027-09-03"]],
    ["06-Mar-2027", ["2027-03-06"]],
    ["am 6. März 2027", ["2027-03-06"]],
    ["6 de marzo de 2027", ["2027-03-06"]],
    ["２０２７年３月６日", ["2027-03-06"]],
    ["6.3.2027", ["2027-03-06"]],
    ["25/03/2027", ["2027-03-25"]],
    ["01/02/2027", ["2027-02-01", "2027-01-02"]],
    ["4-5 March 2027", ["2027-03-04..2027-03-05"]],
    ["December 30 - January 2, 2028", ["2027-12-30..2028-01-02"]],
    ["between May 1 and June 3, 2027", ["2027-05-01..2027-06-03"]],
    ["by December 31", ["2026-12-31"]],
    ["in February 2028", ["2028-02-01..2028-02-29"]],
    ["Q3 2027", ["2027-07-01..2027-09-30"]],
    ["the 2026-27 season", ["2026-01-01..2027-12-31"]],
    ["above 2000 points, $2027, 20.2027 or 12027", []],
    ["3 may withdraw, 5 out of 7", []],
  ])("in %j are %j", (text, expected) => {
    expect(findDates(text).map(span)).toEqual(expected);
  });

  it.each(["/2027/03/06/story", "/box/202703060ABC.html", "?day=2027_03_06"])(
    "are found in the URL %s",
    (rest) => {
      expect(findUrlDates(`https://site.example${rest}`).map(span)).toEqual(["2027-03-06"]);
    },
  );

  it("survive being written in full in any supported language", () => {
    const day = fc.integer({ min: 0, max: 30_000 }).map((count) => count * DAY);
    fc.assert(
      fc.property(
        day,
        fc.constantFrom(
          "en-US",
          "en-GB",
          "de",
          "fr",
          "es",
          "pt",
          "it",
          "nl",
          "pl",
          "tr",
          "ru",
          "ja",
          "zh",
          "ko",
        ),
        (time, locale) => {
          const written = new Intl.DateTimeFormat(locale, {
            dateStyle: "long",
            timeZone: "UTC",
          }).format(time);
          expect(findDates(written).map(span)).toEqual([isoDay(time)]);
        },
      ),
    );
  });
});

describe("times", () => {
  it("are read on both clocks", () => {
    expect(
      findTimes("12 AM, 11:59 p.m., 17:30, noon, but not 2:1").map((time) => time.minuteOfDay),
    ).toEqual([0, 1439, 1050, 720]);
  });

  it("have zones that are fixed, seasonal or unplaceable", () => {
    expect(
      findZones("9 PM ET, 10:00 UTC-4, 12:00Z, 5pm Pacific, local time, Eastern Conference").map(
        ({ zone }) => zone,
      ),
    ).toEqual(["America/New_York", -240, 0, "America/Los_Angeles", null]);
  });

  it("follow daylight saving", () => {
    const noonInNewYork = (month) =>
      new Date(instantIn("America/New_York", Date.UTC(2027, month, 15, 12))).getUTCHours();
    expect([noonInNewYork(0), noonInNewYork(6)]).toEqual([17, 16]);
  });
});

describe("quantities", () => {
  it.each([
    ["$3,120.18", ".", 3120.18, "USD"],
    ["1.234,5 €", ".", 1234.5, "EUR"],
    ["11,9 Grad Celsius", ".", 11.9, "°C"],
    ["1.234", ",", 1234, null],
    ["1,234", ",", 1.234, null],
    ["0,125", ".", 0.125, null],
    ["1.1 million", ".", 1_100_000, null],
    ["$150k", ".", 150_000, "USD"],
    ["100m", ".", 100, "m"],
    ["−0.5 per cent", ".", -0.5, "%"],
    ["12,34,567", ".", 1_234_567, null],
  ])("%s with the mark %s is %d %s", (text, mark, value, unit) => {
    expect(findQuantities(text, mark)).toMatchObject([{ text, value, unit }]);
  });

  it("survive any locale's separators", () => {
    const locales = fc.constantFrom(
      ["en", "."],
      ["de", ","],
      ["fr", ","],
      ["de-CH", "."],
      ["en-IN", "."],
    );
    fc.assert(
      fc.property(fc.integer({ min: -1e12, max: 1e12 }), locales, (cents, [locale, mark]) => {
        expect(
          findQuantities((cents / 100).toLocaleString(locale), mark).map(({ value }) => value),
        ).toEqual([cents / 100]);
      }),
    );
  });

  it.each([
    ["0-19", "[0,19]"],
    ["Below 2%", "(-Infinity,2)"],
    ["70 or more", "[70,Infinity)"],
    ["5+", "[5,Infinity)"],
    ["$1-2 million", "[1000000,2000000]"],
    ["-1% to -0.5%", "[-1,-0.5]"],
    ["2 to under 4", "[2,4)"],
    ["≤ 3", "(-Infinity,3]"],
    ["Schalke 04", undefined],
    ["3-1", undefined],
  ])("the outcome %j covers %s", (label, expected) => {
    const range = parseRange(label) ?? undefined;
    expect(
      range &&
        `${range.low.inclusive ? "[" : "("}${range.low.value},${range.high.value}${range.high.inclusive ? "]" : ")"}`,
    ).toBe(expected);
  });
});

describe("sentences", () => {
  it("do not end at abbreviations or inside numbers", () => {
    expect(
      sentencesOf('Lorient vs. Lyon at the U.S. Open cost $1.50. It resolves "No."\nDone').map(
        ({ text }) => text,
      ),
    ).toEqual(["Lorient vs. Lyon at the U.S. Open cost $1.50.", 'It resolves "No."', "Done"]);
  });

  it("lose no text, and know their place", () => {
    fc.assert(
      fc.property(
        fc.string({ unit: fc.constantFrom("a", "B", ". ", "?", "\n", " ", "vs.", '"') }),
        (text) => {
          const sentences = sentencesOf(text);
          expect(
            sentences
              .map((each) => each.text)
              .join("")
              .replace(/\s/g, ""),
          ).toBe(text.replace(/\s/g, ""));
          for (const each of sentences) expect(text.startsWith(each.text, each.index)).toBe(true);
        },
      ),
    );
  });
});

it("links end before the punctuation that follows them", () => {
  expect(
    findUrls("See (https://a.example/x), or www.b.example/y_(z).").map(({ text }) => text),
  ).toEqual(["https://a.example/x", "www.b.example/y_(z)"]);
});

it("dates are found past a word of letters outside the basic plane", () => {
  expect(findDates("𝐁𝐨𝐥𝐝 9, then 6 March 2027").map(({ text }) => text)).toEqual(["6 March 2027"]);
});

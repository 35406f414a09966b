import { type Band, bandOf, GRADES, type Grade } from "../rating/bands.ts";
import { type BadgeOptions, CANVAS, dimensionsOf } from "./options.ts";
import { GRADE_COLOURS, THEMES, UNRATED_COLOUR } from "./palette.ts";

interface Face {
  title: string;
  /** None on an error badge. */
  grade?: Grade;
  figure: string;
  note: string;
  alert?: boolean;
}

// Images cannot load fonts, so every label's length is pinned and any fallback font fits.
const SERIF = "Georgia,'Iowan Old Style','Times New Roman',serif";
const SANS = "'Helvetica Neue',Helvetica,Arial,sans-serif";
const LEFT = 69;
const RIGHT = 190;
const STEP = { width: 11.67, pitch: 13.67 };

/** A hallmark's punch: a rectangle with its corners cut. */
const PUNCH = "M10.5 5h44l5.5 5.5v24L54.5 40h-44L5 34.5v-24z";
const INNER_PUNCH = "M11.4 7.2h42.2l4.2 4.2v22.2l-4.2 4.2H11.4l-4.2-4.2V11.4z";

const escapeXml = (text: string): string =>
  text.replace(/[<>&"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** Helvetica's advance widths in ems, near enough for the few characters used. */
function widthOf(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text)
    ems += /[ .,:/iljtf]/.test(character) ? 0.28 : /[mwMW]/.test(character) ? 0.8 : 0.55;
  return Math.round(ems * fontSize * 10) / 10;
}

/** Nine steps from C up to Aaa, filled as far as the grade. */
function scale(grade: Grade, track: string): string {
  const reached = GRADES.length - GRADES.indexOf(grade);
  const steps = (amount: number, colour: string): string =>
    `<path d="M${LEFT} 36h${(amount * STEP.pitch - 2).toFixed(2)}" stroke="${colour}" stroke-width="3" stroke-dasharray="${STEP.width} 2"/>`;
  return steps(GRADES.length, track) + steps(reached, GRADE_COLOURS[grade]);
}

function draw({ title, grade, figure, note, alert }: Face, options: BadgeOptions): string {
  const theme = THEMES[options.theme];
  const { width, height } = dimensionsOf(options);
  const label = escapeXml(title);
  const noteWidth = Math.min(RIGHT - LEFT, widthOf(note, 9.5));
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${CANVAS.width} ${CANVAS.height}" role="img" aria-label="${label}">` +
    `<title>${label}</title>` +
    `<rect x=".5" y=".5" width="199" height="44" rx="5" fill="${theme.plate}" stroke="${theme.edge}"/>` +
    `<path d="${PUNCH}" fill="${grade ? GRADE_COLOURS[grade] : UNRATED_COLOUR}"/>` +
    `<path d="${INNER_PUNCH}" fill="none" stroke="#fff" stroke-opacity=".35" stroke-width=".7"/>` +
    `<text x="32.5" y="29.5" fill="#fff" font-family="${SERIF}" font-size="20" font-weight="700" text-anchor="middle">${grade ?? "?"}</text>` +
    `<g font-family="${SANS}" fill="${theme.ink}">` +
    `<text x="${LEFT}" y="16.5" font-family="${SERIF}" font-size="11.5" font-weight="700" textLength="52">ASSAY</text>` +
    `<text x="${LEFT}" y="${grade ? 28.5 : 33}" font-size="9.5" fill="${alert ? theme.alert : theme.muted}" textLength="${noteWidth}" lengthAdjust="spacingAndGlyphs">${escapeXml(note)}</text>` +
    (figure &&
      `<text x="${RIGHT}" y="25" font-size="17" font-weight="700" text-anchor="end" textLength="${Math.min(52, widthOf(figure, 17))}" lengthAdjust="spacingAndGlyphs">${figure}</text>`) +
    `</g>${grade ? scale(grade, theme.track) : ""}</svg>`
  );
}

export function marketBadge(
  standing: { score: number; onWatch: boolean },
  options: BadgeOptions,
): string {
  const { rating: grade } = bandOf(standing.score);
  const figure = standing.score.toFixed(1);
  const title = `Assay rating: ${grade}, ${figure} out of 100${standing.onWatch ? ", on watch" : ""}`;
  return draw(
    {
      title,
      grade,
      figure,
      note: standing.onWatch ? "On watch" : "Market rating",
      alert: standing.onWatch,
    },
    options,
  );
}

export function bandBadge(
  { rating: grade, min_score, max_score }: Band,
  options: BadgeOptions,
): string {
  const title = `Assay rating band ${grade}: ${min_score} to ${max_score} out of 100`;
  return draw({ title, grade, figure: `${min_score}–${max_score}`, note: "Rating band" }, options);
}

export const errorBadge = (problem: string, options: BadgeOptions): string =>
  draw({ title: `Assay error: ${problem}`, figure: "", note: problem }, options);

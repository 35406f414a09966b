// Whether a figure is the one first published, where its column or a field of its row says so.
import type { Point } from "../../facts.ts";
import { columnsOf, type KnownColumn, type Layout } from "../sheets/layout.ts";
import { textIn } from "../sheets/sheet.ts";

const FIRST =
  /\b(?:(?:first|initial)[ _](?:release|print)|(?:as )?(?:first|originally)[ _](?:published|reported))\b|^(?:first|initial|advance)$/i;
const LATER = /\b(?:revised|(?:second|third|latest)[ _]release)\b|^(?:second|third|revision)$/i;

export const withoutRelease = (name: string): string => name.replace(FIRST, "").replace(LATER, "");

function releaseNamed(text: string): Point["release"] {
  if (FIRST.test(text)) return "first";
  return LATER.test(text) ? "later" : undefined;
}

export function releasesOf(
  layout: Layout,
  { name }: KnownColumn,
): (row: number) => Point["release"] {
  const ofName = releaseNamed(name);
  const fields = columnsOf(layout, "status");
  return (row) => ofName ?? fields.map((field) => releaseNamed(textIn(field, row))).find(Boolean);
}

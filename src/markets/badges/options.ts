import * as z from "zod";
import { choice, typed } from "../../shared/fields.ts";

export const CANVAS = { width: 200, height: 45 };
const PRESET_WIDTHS = { small: 160, medium: 200, large: 280 };

function pixels(min: number, max: number) {
  const error = `use ${min} to ${max}`;
  return typed(
    (text) => Number(text.replace(/px$/i, "")),
    z.int(error).min(min, error).max(max, error),
  ).optional();
}

export const badgeOptionsSchema = z.object({
  size: choice(["small", "medium", "large"]).default("medium"),
  theme: choice(["dark", "light"]).default("dark"),
  width: pixels(100, 400).describe("In pixels; overrides size. The height follows."),
  height: pixels(20, 90).describe(
    "In pixels; overrides size. With width, the badge fits inside both.",
  ),
});

export type BadgeOptions = z.infer<typeof badgeOptionsSchema>;

/** The canvas scaled, never stretched. */
export function dimensionsOf({ size, width, height }: BadgeOptions): typeof CANVAS {
  const fitted = Math.min((width ?? Infinity) / CANVAS.width, (height ?? Infinity) / CANVAS.height);
  const scale = fitted < Infinity ? fitted : PRESET_WIDTHS[size] / CANVAS.width;
  const scaled = (length: number): number => Math.round(length * scale * 100) / 100;
  return { width: scaled(CANVAS.width), height: scaled(CANVAS.height) };
}

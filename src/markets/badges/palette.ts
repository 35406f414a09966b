import type { Grade } from "../rating/bands.ts";

/** Deep enough that white lettering on each has a contrast of at least 4.5 to 1. */
export const GRADE_COLOURS: Record<Grade, string> = {
  Aaa: "#0b7a5a",
  Aa: "#237d45",
  A: "#4a7c24",
  Baa: "#7d7210",
  Ba: "#9c6607",
  B: "#b4560f",
  Caa: "#bd4420",
  Ca: "#b8322f",
  C: "#9e2238",
};

export const UNRATED_COLOUR = "#5f6875";

export const THEMES = {
  dark: {
    plate: "#12171f",
    edge: "#323b48",
    ink: "#f4f1ea",
    muted: "#a3adba",
    track: "#39424f",
    alert: "#f2b94b",
  },
  light: {
    plate: "#fdfcf9",
    edge: "#d5d1c6",
    ink: "#161b22",
    muted: "#5a6370",
    track: "#dcd8ce",
    alert: "#8f5a00",
  },
};

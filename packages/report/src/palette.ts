import type { Color } from "./document.js";

/** A colour on a light page and on a dark one. */
export interface Shades {
  light: string;
  dark: string;
}

/** Okabe and Ito's colours for readers with colour blindness, in order of use, with the yellow deepened for white. */
export const PALETTE: Record<Color, Shades> = {
  blue: { light: "#0072b2", dark: "#4a9fe0" },
  orange: { light: "#e69f00", dark: "#f0ad2b" },
  green: { light: "#009e73", dark: "#27b88f" },
  red: { light: "#d55e00", dark: "#ec7434" },
  purple: { light: "#cc79a7", dark: "#dc92bb" },
  sky: { light: "#56b4e9", dark: "#a3dbfa" },
  yellow: { light: "#dccb25", dark: "#f0e442" },
  gray: { light: "#6f7782", dark: "#9aa3ae" },
  black: { light: "#1b222b", dark: "#e6e9ed" },
};

export const PAPER: Shades = { light: "#ffffff", dark: "#14181d" };
export const INK: Shades = PALETTE.black;
export const MUTED: Shades = { light: "#58626e", dark: "#a2abb6" };
export const HAIRLINE: Shades = { light: "#e2e6ea", dark: "#2b323a" };

import { type BrandVariants, createDarkTheme, createLightTheme, type Theme } from "@fluentui/react-components";
import { createContext, useSyncExternalStore } from "react";
import { hasDarkTheme } from "../excel/host";

/** Shades of Excel's green. */
const GREEN: BrandVariants = {
  10: "#03160b",
  20: "#052312",
  30: "#07311a",
  40: "#094023",
  50: "#0a4f2a",
  60: "#0c5f32",
  70: "#0e6d39",
  80: "#107c41",
  90: "#2a9358",
  100: "#4db277",
  110: "#66c08b",
  120: "#82cda0",
  130: "#9fd9b6",
  140: "#bbe5cb",
  150: "#d5f0df",
  160: "#eaf7ef",
};

/** A theme, with the colours for canvases, which cannot use its CSS variables. */
export interface Look {
  readonly theme: Theme;
  readonly scheme: "light" | "dark";
  readonly text: string;
  readonly rule: string;
  readonly line: string;
  readonly guide: string;
  /** Orange and blue, which colour-blind readers can tell apart, as red, green and blue. */
  readonly grew: string;
  readonly shrank: string;
}

function lookOf(theme: Theme, scheme: Look["scheme"], grew: string, shrank: string): Look {
  const { colorNeutralForeground2: text, colorNeutralStroke2: rule, colorBrandForeground1: line } = theme;
  return { theme, scheme, text, rule, line, guide: theme.colorNeutralForeground3, grew, shrank };
}

const LIGHT = lookOf(createLightTheme(GREEN), "light", "244 150 66", "98 165 232");
const DARK = lookOf(createDarkTheme(GREEN), "dark", "176 84 12", "30 104 184");

/** In a contrast theme the browser replaces every colour, except on a canvas. */
const contrasting = (look: Look): Look => ({
  ...look,
  text: "CanvasText",
  rule: "gray",
  line: "Highlight",
  guide: "CanvasText",
});
const CONTRAST = { light: contrasting(LIGHT), dark: contrasting(DARK) };

const QUERIES = ["(prefers-color-scheme: dark)", "(forced-colors: active)"];

function presentLook(): Look {
  const [prefersDark, isForced] = QUERIES.map((query) => matchMedia(query).matches);
  if (isForced) return CONTRAST[prefersDark ? "dark" : "light"];
  return (hasDarkTheme() ?? prefersDark) ? DARK : LIGHT;
}

/** Excel has no event for a change of theme, so it is looked at again whenever the user comes back to the pane. */
function watch(listener: () => void): () => void {
  const stop = new AbortController();
  const options = { signal: stop.signal };
  for (const query of QUERIES) matchMedia(query).addEventListener("change", listener, options);
  window.addEventListener("focus", listener, options);
  document.documentElement.addEventListener("pointerenter", listener, options);
  return () => stop.abort();
}

export const useHostLook = (): Look => useSyncExternalStore(watch, presentLook);

export const LookContext = createContext(LIGHT);

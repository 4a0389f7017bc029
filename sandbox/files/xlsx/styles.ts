import { parseXML } from "@borgar/simple-xml";
import type { Color, Style as FileStyle, Workbook as Converted } from "@jsfkit/types";
import { THEMES, toRGBA } from "@jsfkit/utils";
import type { CellStyle } from "hucre";
import { type Border, SIDES, type Style } from "../workbook";
import type { Parts } from "./archive";

const BORDER_KEYS = { top: "borderTop", right: "borderRight", bottom: "borderBottom", left: "borderLeft" } as const;
const LINES: Border["line"][] = ["hair", "thin", "medium", "thick", "dotted", "double"];

const oneOf = <Word extends string>(word: string | undefined, words: Word[]): Word | undefined =>
  words.find((known) => known === word);

/** By style. The converter leaves them out. */
function readIndents(parts: Parts): (number | undefined)[] {
  const xml = parts.get("xl/styles.xml");
  const formats = xml ? parseXML(xml).querySelectorAll("cellXfs > xf") : [];
  return formats.map((format) => Number(format.querySelector("alignment")?.getAttribute("indent")) || undefined);
}

export function readStyles({ styles = [], theme, themeId = "default" }: Converted, parts: Parts): Style[] {
  const indents = readIndents(parts);
  const { colorScheme } = theme ?? THEMES[themeId];
  const hex = (colour?: Color): string | undefined => {
    if (!colour || colour.type === "auto") return undefined;
    const channels = toRGBA(colour, colorScheme).slice(0, 3);
    return `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0")).join("")}`;
  };
  const bordersOf = (style: FileStyle): Style["borders"] =>
    Object.fromEntries(
      SIDES.flatMap((side) => {
        const [line, colour] = [style[`${BORDER_KEYS[side]}Style`], style[`${BORDER_KEYS[side]}Color`]];
        return line && line !== "none" ? [[side, { line: oneOf(line, LINES) ?? "dashed", colour: hex(colour) }]] : [];
      }),
    );
  return styles.map((style, i) => ({
    format: /^general$/i.test(style.numberFormat ?? "") ? undefined : style.numberFormat,
    font: style.fontFamily,
    size: style.fontSize,
    bold: style.bold,
    italic: style.italic,
    underline: style.underline && style.underline !== "none",
    colour: hex(style.color),
    fill: hex(style.fillColor),
    horizontal: oneOf(style.horizontalAlignment, ["left", "center", "right"]),
    vertical: oneOf(style.verticalAlignment, ["top", "center", "bottom"]),
    indent: indents[i],
    wrap: style.wrapText,
    borders: bordersOf(style),
  }));
}

export const DEFAULT_FONT = { name: "Calibri", size: 11 };

const rgb = (colour?: string): { rgb: string } | undefined =>
  colour ? { rgb: colour.slice(1).toUpperCase() } : undefined;

export function writtenStyle(style: Style): CellStyle {
  const { font = DEFAULT_FONT.name, size = DEFAULT_FONT.size, bold, italic, underline } = style;
  const alignment = {
    horizontal: style.horizontal,
    vertical: style.vertical,
    indent: style.indent,
    wrapText: style.wrap,
  };
  const borders = Object.entries(style.borders ?? {});
  return {
    numFmt: style.format,
    font: { name: font, size, bold, italic, underline, color: rgb(style.colour) },
    ...(style.fill && { fill: { type: "pattern", pattern: "solid", fgColor: rgb(style.fill) } }),
    ...(Object.values(alignment).some(Boolean) && { alignment }),
    ...(borders.length > 0 && {
      border: Object.fromEntries(
        borders.map(([side, { line, colour }]) => [side, { style: line, color: rgb(colour) }]),
      ),
    }),
  };
}

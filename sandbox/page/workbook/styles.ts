import { BorderStyleTypes, HorizontalAlign, type IStyleData, VerticalAlign, WrapStrategy } from "@univerjs/presets";
import { ColorKit, type IColorStyle, type Nullable } from "@univerjs/presets";
import { SIDES, type Style } from "../../files/workbook";

const HORIZONTAL = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };
const VERTICAL = { top: VerticalAlign.TOP, center: VerticalAlign.MIDDLE, bottom: VerticalAlign.BOTTOM };
const { HAIR, THIN, MEDIUM, THICK, DOTTED, DASHED, DOUBLE } = BorderStyleTypes;
const LINES = { hair: HAIR, thin: THIN, medium: MEDIUM, thick: THICK, dotted: DOTTED, dashed: DASHED, double: DOUBLE };
const SIDE_KEYS = { top: "t", right: "r", bottom: "b", left: "l" } as const;
const PIXELS_PER_INDENT = 10;

export function toGridStyle(style: Style): IStyleData {
  const borders = SIDES.flatMap((side) => {
    const border = style.borders?.[side];
    return border ? [[SIDE_KEYS[side], { s: LINES[border.line], cl: { rgb: border.colour ?? "#000000" } }]] : [];
  });
  const indented = style.horizontal === "right" ? "r" : "l";
  const all = {
    n: style.format && { pattern: style.format },
    ff: style.font,
    fs: style.size,
    bl: style.bold && 1,
    it: style.italic && 1,
    ul: style.underline && { s: 1 },
    cl: style.colour && { rgb: style.colour },
    bg: style.fill && { rgb: style.fill },
    ht: style.horizontal && HORIZONTAL[style.horizontal],
    vt: style.vertical && VERTICAL[style.vertical],
    pd: style.indent && { [indented]: style.indent * PIXELS_PER_INDENT },
    tb: style.wrap && WrapStrategy.WRAP,
    bd: borders.length > 0 && Object.fromEntries(borders),
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value));
}

const keyOf = <Key extends string>(table: Record<Key, number>, code: unknown): Key | undefined =>
  (Object.keys(table) as Key[]).find((key) => table[key] === code);

function hex(colour: Nullable<IColorStyle>): string | undefined {
  const kit = colour?.rgb ? new ColorKit(colour.rgb) : null;
  return kit?.isValid ? kit.toHexString() : undefined;
}

export function fromGridStyle(style: IStyleData): Style {
  const borders = SIDES.flatMap((side) => {
    const border = style.bd?.[SIDE_KEYS[side]];
    return border?.s ? [[side, { line: keyOf(LINES, border.s) ?? "dashed", colour: hex(border.cl) }]] : [];
  });
  return {
    format: style.n?.pattern,
    font: style.ff ?? undefined,
    size: style.fs ?? undefined,
    bold: Boolean(style.bl),
    italic: Boolean(style.it),
    underline: Boolean(style.ul?.s),
    colour: hex(style.cl),
    fill: hex(style.bg),
    horizontal: keyOf(HORIZONTAL, style.ht),
    vertical: keyOf(VERTICAL, style.vt),
    indent: Math.floor((style.pd?.l ?? style.pd?.r ?? 0) / PIXELS_PER_INDENT) || undefined,
    wrap: style.tb === WrapStrategy.WRAP,
    borders: Object.fromEntries(borders),
  };
}

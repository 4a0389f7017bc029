import { BooleanNumber, HorizontalAlign, type IStyleData, WrapStrategy } from "@univerjs/presets";
import { intersection, span, widthOf } from "../../grid/area";
import { contentReader } from "../../grid/read";
import { extentOf, grow, type Region } from "../../grid/sheets";
import { formatAt, restyle, styleAt, textOf } from "../../grid/styles";
import { invalid } from "../errors";
import { checkUnprotected } from "./protection";

const PIXELS_PER_POINT = 4 / 3;

/** Autofit estimates a column's width from its first rows, in pixels. */
const FIT = { rows: 200, character: 8.4, padding: 18, widest: 1800 };

const ALIGNMENTS: Record<string, HorizontalAlign | undefined> = {
  General: HorizontalAlign.UNSPECIFIED,
  Left: HorizontalAlign.LEFT,
  Center: HorizontalAlign.CENTER,
  Right: HorizontalAlign.RIGHT,
};

/** Part of a range's format. It reads as that of the first cell. */
class Styled {
  constructor(protected readonly region: Region) {}

  protected get style(): IStyleData {
    return styleAt(this.region.sheet, this.region.area.top, this.region.area.left);
  }

  protected set style(change: IStyleData) {
    checkUnprotected(this.region.sheet);
    restyle(this.region, () => change);
  }
}

class Font extends Styled {
  readonly kind = "RangeFont";

  get Bold(): boolean {
    return this.style.bl === BooleanNumber.TRUE;
  }

  set Bold(bold: boolean) {
    this.style = { bl: Number(bold) };
  }

  set Italic(italic: boolean) {
    this.style = { it: Number(italic) };
  }

  set Color(rgb: string) {
    this.style = { cl: { rgb } };
  }

  set Size(fs: number) {
    this.style = { fs };
  }
}

class Fill extends Styled {
  readonly kind = "RangeFill";

  get Color(): string {
    return this.style.bg?.rgb ?? "#FFFFFF";
  }

  set Color(rgb: string) {
    this.style = { bg: { rgb } };
  }

  Clear(): void {
    this.style = { bg: null };
  }
}

export class RangeFormat extends Styled {
  readonly kind = "RangeFormat";

  get Font(): Font {
    return new Font(this.region);
  }

  get Fill(): Fill {
    return new Fill(this.region);
  }

  set HorizontalAlignment(name: string) {
    this.style = { ht: ALIGNMENTS[name] ?? invalid(`The sandbox has no alignment ${name}.`) };
  }

  set WrapText(wraps: boolean) {
    this.style = { tb: wraps ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW };
  }

  get ColumnWidth(): number {
    return this.region.sheet.getColumnWidth(this.region.area.left) / PIXELS_PER_POINT;
  }

  set ColumnWidth(points: number) {
    checkUnprotected(this.region.sheet);
    const area = grow(this.region);
    this.region.sheet.setColumnWidths(area.left, widthOf(area), points * PIXELS_PER_POINT);
  }

  AutofitColumns(): void {
    const { sheet } = this.region;
    checkUnprotected(sheet);
    const area = intersection(this.region.area, extentOf(sheet));
    if (!area) return;
    const read = contentReader(sheet);
    const rows = span(area.top, Math.min(area.bottom, area.top + FIT.rows));
    for (const column of span(area.left, area.right)) {
      const longest = Math.max(...rows.map((row) => textOf(read(row, column), formatAt(sheet, row, column)).length));
      if (longest > 0)
        sheet
          .getSheet()
          .getColumnManager()
          .setColumnWidth(column, Math.min(longest * FIT.character + FIT.padding, FIT.widest));
    }
    // One change through a command has the grid lay out all the others.
    sheet.setColumnWidth(area.left, sheet.getColumnWidth(area.left));
  }
}

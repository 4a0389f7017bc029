import { selectedRegions } from "../../grid/sheets";
import { switches } from "../../switches";
import { refuse } from "../errors";
import { Names } from "./names";
import { Protection, WORKBOOK } from "./protection";
import type { Range } from "./range";
import { RangeAreas } from "./range-areas";
import { kept } from "./references";
import { Settings } from "./settings";
import { Tables } from "./tables";
import { rangeOf, Worksheets } from "./worksheet";

class Application {
  readonly kind = "Application";
  readonly CalculationMode = "Automatic";
  readonly UseSystemSeparators = true;

  get DecimalSeparator(): string {
    return switches.decimalSeparator;
  }

  get ThousandsSeparator(): string {
    return switches.decimalSeparator === "," ? "." : ",";
  }
}

export const workbook = {
  kind: "Workbook",
  Name: "Sandbox.xlsx",
  Application: new Application(),
  Worksheets: new Worksheets(),
  Tables: new Tables(rangeOf),
  Names: new Names(),
  Settings: new Settings(),
  Protection: new Protection(WORKBOOK),

  GetSelectedRange(): Range {
    const [region, ...others] = selectedRegions();
    return others.length === 0 ? rangeOf(region) : refuse("InvalidSelection", "Several areas are selected.");
  },

  GetSelectedRanges: (): RangeAreas => new RangeAreas(selectedRegions().map(rangeOf)),

  GetActiveCell: (): Range => rangeOf(selectedRegions()[0]).GetCell(0, 0),

  _RemoveReference(id: string): void {
    kept.delete(id);
  },
};

import { selectedRegions } from "../../grid/sheets";
import { switches } from "../../switches";
import { refuse } from "../errors";
import { Names } from "./names";
import { Protection, WORKBOOK } from "./protection";
import { Range } from "./range";
import { kept } from "./references";
import { Settings } from "./settings";
import { Worksheets } from "./worksheet";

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
  Names: new Names(),
  Settings: new Settings(),
  Protection: new Protection(WORKBOOK),

  GetSelectedRange(): Range {
    const [region, ...others] = selectedRegions();
    return others.length === 0 ? new Range(region) : refuse("InvalidSelection", "Several areas are selected.");
  },

  GetActiveCell: (): Range => new Range(selectedRegions()[0]).GetCell(0, 0),

  _RemoveReference(id: string): void {
    kept.delete(id);
  },
};

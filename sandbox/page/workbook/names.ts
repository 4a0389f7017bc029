import { IDefinedNamesService } from "@univerjs/preset-sheets-core";
import { generateRandomId } from "@univerjs/presets";
import type { Name } from "../../files/workbook";
import { parseAddress } from "../../grid/address";
import { findSheet } from "../../grid/sheets";
import { BOOK_ID, injector } from "../../grid/univer";
import { workbook } from "../../host/objects/workbook";

/* Formulas use the grid's names, and the add-in uses the host's. A file's name goes to each that can hold it. */

const WHOLE_WORKBOOK = "AllDefaultWorkbook";

/** The names that both were given. The add-in looks after the hidden ones, and the user after the rest, in the grid. */
const shared = new Set<string>();

const gridNames = (): IDefinedNamesService => injector.get(IDefinedNamesService);

export function clearNames(): void {
  for (const name of workbook.Names.items()) name.Delete();
  gridNames().removeUnitDefinedName(BOOK_ID);
  shared.clear();
}

function offerToHost({ name, formula, hidden }: Name): void {
  try {
    workbook.Names.Add(name, `=${formula}`).Visible = !hidden;
    shared.add(name);
  } catch {
    // The host holds only names of ranges.
  }
}

export function loadNames(names: Name[]): void {
  for (const entry of names) {
    const { name, formula, sheet, hidden } = entry;
    gridNames().registerDefinedName(BOOK_ID, {
      id: generateRandomId(),
      name,
      formulaOrRefString: parseAddress(formula) ? formula : `=${formula}`,
      localSheetId: (sheet && findSheet(sheet)?.getSheetId()) || WHOLE_WORKBOOK,
      hidden,
    });
    if (!sheet) offerToHost(entry);
  }
}

export function captureNames(): Name[] {
  const ofHost = workbook.Names.items().map(({ Name: name, Formula, Visible }) => ({
    name,
    formula: Formula.slice(1),
    hidden: !Visible,
  }));
  const ofGrid = Object.values(gridNames().getDefinedNameMap(BOOK_ID) ?? {}).flatMap((entry): Name | [] => {
    const { name, formulaOrRefString, localSheetId = WHOLE_WORKBOOK, hidden } = entry;
    const sheet = findSheet(localSheetId)?.getSheetName();
    const isSuperseded = localSheetId === WHOLE_WORKBOOK ? hidden && shared.has(name) : !sheet;
    return isSuperseded ? [] : { name, formula: formulaOrRefString.replace(/^=/, ""), sheet, hidden };
  });
  const taken = new Set(ofGrid.flatMap(({ name, sheet }) => (sheet ? [] : name.toLowerCase())));
  const added = ofHost.filter(({ name, hidden }) => !taken.has(name.toLowerCase()) && (hidden || !shared.has(name)));
  return [...ofGrid, ...added];
}

import { formatAddress } from "../../grid/address";
import type { Area } from "../../grid/area";
import { type Shift, shifted } from "../../grid/changes";
import { spillsOf } from "../../grid/read";
import { findRegion, findSheet, type Region } from "../../grid/sheets";
import { parseTableReference, partOfTable } from "../../grid/table-references";
import { findTable } from "../../grid/tables";

/** What a defined name refers to: cells, a spill or part of a table. */
export interface Target {
  /** Null if it has no cells at present. */
  region(): Region | null;
  /** Without the "=". */
  formula(): string;
  shift?(shift: Shift): void;
}

export const absoluteAddress = (region: Region | null): string =>
  region ? formatAddress(region.sheet.getSheetName(), region.area, "$") : "#REF!";

export function rangeTarget(start: Region): Target {
  const sheetId = start.sheet.getSheetId();
  let area: Area | null = start.area;
  const region = (): Region | null => {
    const sheet = findSheet(sheetId);
    return sheet && area && { sheet, area };
  };
  return {
    region,
    formula: () => absoluteAddress(region()),
    shift(shift) {
      if (shift.sheetId === sheetId) area &&= shifted(area, shift);
    },
  };
}

const spillTarget = (anchor: Target): Target => ({
  ...anchor,
  region() {
    const cell = anchor.region();
    const area = cell && spillsOf(cell.sheet).find(({ top, left }) => top === cell.area.top && left === cell.area.left);
    return cell && area ? { ...cell, area } : null;
  },
  formula: () => (anchor.region() ? `${anchor.formula()}#` : "#REF!"),
});

const tableTarget = (id: string, brackets: string): Target => ({
  region() {
    const table = findTable(id);
    return table && partOfTable(table, brackets);
  },
  formula() {
    const table = findTable(id);
    return table && partOfTable(table, brackets) ? table.name + brackets : "#REF!";
  },
});

export function parseTarget(formula: string): Target | null {
  const reference = formula.replace(/^=/, "");
  const region = findRegion(reference.replace(/#$/, ""));
  if (region) return reference.endsWith("#") ? spillTarget(rangeTarget(region)) : rangeTarget(region);
  const parsed = parseTableReference(reference);
  return parsed && tableTarget(parsed.table.id, parsed.brackets);
}

import type { Sheet } from "../../grid/univer";
import { refuse } from "../errors";

/** The ids of the protected sheets, and WORKBOOK if its structure is protected. */
export const locked = new Set<string>();

export const WORKBOOK = "workbook";

export class Protection {
  readonly kind: string;

  constructor(private readonly id: string) {
    this.kind = id === WORKBOOK ? "WorkbookProtection" : "WorksheetProtection";
  }

  get Protected(): boolean {
    return locked.has(this.id);
  }

  Protect(): void {
    locked.add(this.id);
  }

  Unprotect(): void {
    locked.delete(this.id);
  }
}

export function checkUnprotected(sheet: Sheet): void {
  if (locked.has(sheet.getSheetId())) refuse("AccessDenied", `The sheet ${sheet.getSheetName()} is protected.`);
}

export function checkStructureUnprotected(): void {
  if (locked.has(WORKBOOK)) refuse("AccessDenied", "The workbook's structure is protected.");
}

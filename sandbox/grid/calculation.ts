import {
  FormulaCalculationTriggerService,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/preset-sheets-core";
import { toUniver } from "./area";
import type { Region } from "./sheets";
import { api, BOOK_ID, injector } from "./univer";

/** Univer has no public way to ask whether a calculation is due, so this reads the fields of the pinned version. */
interface Trigger {
  _waitingCommandQueue: unknown[];
  _hasPendingCalculation: boolean;
  _executionInProgress: boolean;
}

export function isCalculating(): boolean {
  const trigger = injector.get(FormulaCalculationTriggerService) as unknown as Trigger;
  return trigger._waitingCommandQueue.length > 0 || trigger._hasPendingCalculation || trigger._executionInProgress;
}

export const pause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Resolves when the grid's own formulas are up to date. The add-in's may still be busy. */
export async function calculated(): Promise<void> {
  while (isCalculating()) await pause(5);
}

export function recalculate(regions: Region[]): void {
  const dirtyRanges = regions.map(({ sheet, area }) => ({
    unitId: BOOK_ID,
    sheetId: sheet.getSheetId(),
    range: toUniver(area),
  }));
  api.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, { dirtyRanges }, { onlyLocal: true });
}

export const recalculateAll = (): void => api.getFormula().executeCalculation();

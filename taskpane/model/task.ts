/** How long work on the workbook is followed and cancelled. */
export interface Task {
  readonly signal?: AbortSignal;
  /** `share` runs from 0 to 1; without it, how much is left is unknown. */
  readonly report?: (doing: string, share?: number) => void;
}

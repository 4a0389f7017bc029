import type { None, Say } from "./say";

/** Faults of Excel, the browser or the connection, and not of the table. */
export const host = {
  workerDied: (_: None): string =>
    "The calculation stopped unexpectedly, perhaps for lack of memory. Try again, or use a smaller table.",

  notLoaded: (_: None): string =>
    "Part of Table Balancer could not be loaded. Check the connection and try again, or reopen the workbook.",

  unexpected: ({ cause }: { cause: string }): string =>
    `Table Balancer failed unexpectedly. Try again, and report this if it recurs: ${cause}`,

  linearSolverNotLoaded: (_: None): string =>
    "This table needs the linear-programming solver, which did not load. Check the connection and calculate again; if it still fails, ask your administrator to allow WebAssembly.",

  linearSolverOutOfMemory: (_: None): string =>
    "This table is too large for the linear-programming solver. Merge some categories, or use fewer totals.",

  resultTooLarge: ({ cells }: { cells: number }, say: Say): string =>
    `The result has ${say.counted(cells, "cell")}, which is over the 5 MB that Excel lets a formula return. Open the task pane (Home > Table Balancer), which writes larger tables.`,
};

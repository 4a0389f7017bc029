import type { Grid } from "../src/cells/grid";

const FRESH_MS = 2000;
const PATIENCE_MS = 5000;

let known: string | undefined;
let asking: Promise<void> | null = null;

async function ask(): Promise<void> {
  if (!Office.context.requirements.isSetSupported("ExcelApi", "1.11")) return;
  await Excel.run(async (context) => {
    const application = context.application.load("decimalSeparator");
    await context.sync();
    known = application.decimalSeparator;
  });
}

/** A host that fails or stays silent, as it may while a cell is being edited, must not hold up the formula. */
async function askBriefly(): Promise<void> {
  await Promise.race([ask().catch(() => undefined), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  setTimeout(() => (asking = null), FRESH_MS);
}

const mayNeedMark = (grid: Grid | null): boolean =>
  grid?.words.some((word) => typeof word === "string" && /[.,]\d/.test(word)) ?? false;

/** Excel's decimal mark. A recalculation asks only once. */
export async function decimalMark(): Promise<string | undefined> {
  await (asking ??= askBriefly());
  return known;
}

/** The mark, if these arguments hold text that it could settle. */
export const decimalMarkFor = async (args: readonly (Grid | null)[]): Promise<string | undefined> =>
  args.some(mayNeedMark) ? decimalMark() : undefined;

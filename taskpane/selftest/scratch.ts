import { NAMESPACE } from "../../functions/namespace";
import type { Value } from "../../src/cells/grid";
import { parseAddress } from "../model/address";
import type { Area } from "../model/area";
import { poll } from "./deadline";

/** How long a formula may stay #BUSY!. */
export const FORMULA_SECONDS = 30;

/** A formula without its "=", the cell to put it in, and how much of its result to read. */
export interface Trial {
  readonly formula: string;
  readonly at: string;
  readonly rows?: number;
  readonly columns?: number;
}

export const isPending = (value: Value): boolean => value === "#BUSY!" || value === "#GETTING_DATA";

/** A function's name as this deployment spells it. */
export const named = (name: string): string => (NAMESPACE ? `${NAMESPACE}.${name}` : name);

/** The sheet that the checks work on. It is never activated, so the user's selection stays as it is. */
export class Scratch {
  /** `name` is that of the sheet, and of the one hidden name that a check may add. */
  constructor(
    readonly name: string,
    private readonly signal: AbortSignal,
  ) {}

  async run<T>(work: (sheet: Excel.Worksheet, context: Excel.RequestContext) => Promise<T> | T): Promise<T> {
    if (this.signal.aborted) throw new Error("The check is over.");
    return Excel.run({ delayForCellEdit: true }, async (context) =>
      work(context.workbook.worksheets.getItem(this.name), context),
    );
  }

  area(address: string): Area {
    return { ...(parseAddress(address) as Area), sheet: this.name };
  }

  put(at: string, rows: Value[][]): Promise<void> {
    return this.run((sheet) => {
      sheet.getRange(at).getResizedRange(rows.length - 1, rows[0].length - 1).formulas = rows;
    });
  }

  async read(address: string): Promise<Value[][]> {
    return (await this.run((sheet) => sheet.getRange(address).load("values"))).values;
  }

  /** This also cancels any formula that is still busy. */
  clear(): Promise<void> {
    return this.run((sheet) => sheet.getUsedRange().clear());
  }

  /** Enters formulas together and gives their results, which are still #BUSY! if they took too long. */
  async calculate(trials: readonly Trial[], seconds = FORMULA_SECONDS): Promise<Value[][][]> {
    await this.run((sheet) => {
      for (const { at, formula } of trials) sheet.getRange(at).formulas = [[`=${formula}`]];
    });
    const look = async (): Promise<Value[][][]> => {
      const ranges = await this.run((sheet) =>
        trials.map(({ at, rows = 1, columns = 1 }) =>
          sheet
            .getRange(at)
            .getResizedRange(rows - 1, columns - 1)
            .load("values"),
        ),
      );
      return ranges.map((range) => range.values);
    };
    return poll(seconds, look, (results) => results.every(([[first]]) => first !== "" && !isPending(first)));
  }
}

export const addScratch = (name: string): Promise<void> =>
  Excel.run(async (context) => void context.workbook.worksheets.add(name));

export const removeScratch = (name: string): Promise<void> =>
  Excel.run({ delayForCellEdit: true }, async (context) => {
    const { names, worksheets } = context.workbook;
    const leftovers = [names.getItemOrNullObject(name), worksheets.getItemOrNullObject(name)];
    await context.sync();
    for (const leftover of leftovers) if (!leftover.isNullObject) leftover.delete();
  });

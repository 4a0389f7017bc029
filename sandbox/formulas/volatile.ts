import { type BaseValueObject, IFunctionService } from "@univerjs/preset-sheets-core";
import { onEdit } from "../grid/changes";
import { api, injector } from "../grid/univer";

const VOLATILE = ["RAND", "RANDARRAY", "RANDBETWEEN", "NOW"];

/**
 * Makes these functions keep their values until the next edit. Otherwise the calculation that brings in a result
 * would change its arguments, and the formula would be called for ever.
 */
export function steadyVolatileFunctions(): void {
  const values = new Map<string, BaseValueObject[]>();
  const used = new Map<string, number>();
  onEdit(() => values.clear());
  api.getFormula().calculationStart(() => used.clear());
  for (const name of VOLATILE) {
    const executor = injector.get(IFunctionService).getExecutor(name);
    if (!executor) continue;
    const draw = executor.calculate.bind(executor);
    executor.calculate = (...args: BaseValueObject[]) => {
      const key = JSON.stringify([
        name,
        executor.subUnitId,
        executor.row,
        executor.column,
        args.map((arg) => arg.getValue()),
      ]);
      const [drawn, turn] = [values.get(key) ?? [], used.get(key) ?? 0];
      values.set(key, drawn);
      used.set(key, turn + 1);
      return (drawn[turn] ??= draw(...args) as BaseValueObject);
    };
  }
}

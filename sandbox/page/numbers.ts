import { BEFORE_CELL_EDIT, INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/preset-sheets-core";
import { InterceptorEffectEnum } from "@univerjs/presets";
import { injector } from "../grid/univer";

const PIXELS = { digit: 9, margin: 24 };
const MOST_CHARACTERS = 11;

/** Drops the decimals that do not fit. Very large and very small numbers are left for the grid to give exponents. */
function fitted(value: number, width: number): number {
  const room = Math.min(MOST_CHARACTERS, Math.floor((width - PIXELS.margin) / PIXELS.digit));
  const decimals = room - Math.trunc(Math.abs(value)).toString().length - (value < 0 ? 1 : 0);
  return Math.abs(value) < 1e-3 || decimals < 0 ? value : Number(value.toFixed(decimals));
}

/** The grid shows 24.9612345678 as 2.496E+01 where Excel shows 24.96123. This changes only what is painted. */
export function fitNumbersToColumns(): void {
  const service = injector.get(SheetInterceptorService);
  service.intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    priority: 1,
    effect: InterceptorEffectEnum.Value,
    handler(cell, { worksheet, col }, next) {
      if (typeof cell?.v !== "number" || Number.isInteger(cell.v)) return next(cell);
      return next({ ...cell, v: fitted(cell.v, worksheet.getColumnWidth(col)) });
    },
  });
  service.writeCellInterceptor.intercept(BEFORE_CELL_EDIT, {
    priority: 1000,
    handler(cell, { worksheet, row, col }, next) {
      const whole = worksheet.getCellRaw(row, col)?.v;
      return next(typeof cell?.v === "number" && typeof whole === "number" ? { ...cell, v: whole } : cell);
    },
  });
}

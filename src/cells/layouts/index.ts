import { findFrame } from "../frame/frame";
import type { Range } from "../range";
import type { Sheet, TableOptions } from "../sheet";
import { vectorIn } from "../totals/vector";
import { readBlock } from "./block";

export function readAnyLayout(table: Range, totals: readonly (Range | null)[], options: TableOptions): Sheet {
  const vectors = totals.flatMap((range) => (range && vectorIn(range)) ?? []);
  return readBlock(findFrame(table, options.labels), vectors);
}

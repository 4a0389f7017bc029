import {
  type BaseReferenceObject,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  IFormulaRuntimeService,
  LexerNode,
  LexerTreeBuilder,
  SuffixNodeFactory,
} from "@univerjs/preset-sheets-core";
import type { IRange, Nullable } from "@univerjs/presets";
import { formatArea } from "./address";
import { areaAt } from "./area";
import { formulaAt } from "./read";
import { findSheet } from "./sheets";
import { BOOK_ID, formulaModel, injector } from "./univer";

type Variant = BaseValueObject | BaseReferenceObject;

/** What a formula spills into. A calculation keeps its results apart until it ends, so those are asked first. */
function spilledRange(sheetId: string, row: number, column: number): Nullable<IRange> {
  const runtime = injector.get(IFormulaRuntimeService);
  const isFresh = runtime.getUnitData()[BOOK_ID]?.[sheetId]?.getValue(row, column) !== undefined;
  const ranges = isFresh ? runtime.getUnitArrayFormula() : formulaModel().getArrayFormulaRange();
  return ranges[BOOK_ID]?.[sheetId]?.[row]?.[column];
}

function spillOf(variant: Variant): Variant {
  const anchor = variant as BaseReferenceObject;
  if (!variant.isReferenceObject() || !anchor.isCell()) return ErrorValueObject.create(ErrorType.REF);
  const { startRow: row, startColumn: column } = anchor.getRangePosition();
  const sheet = findSheet(anchor.getSheetId());
  const range = sheet && spilledRange(sheet.getSheetId(), row, column);
  // The grid learns what a formula depends on from this result, so the anchor is returned even when it spills nothing.
  if (!range || !formulaAt(sheet, row, column) || anchor.getCellData(row, column)?.v === ErrorType.SPILL) return anchor;
  const CellReference = anchor.constructor as new (address: string) => BaseReferenceObject;
  return anchor.unionBy(new CellReference(formatArea(areaAt(range.endRow, range.endColumn)))) as Variant;
}

interface Lexer {
  _checkSimilarErrorToken(this: Lexer, character: string, index: number, formula: string[]): boolean;
}

/** Univer takes # for an operator only if another follows it, and so would read `=A1#` as `=A1`. */
function readHashAtEnd(): void {
  const lexer = LexerTreeBuilder.prototype as unknown as Lexer;
  const isOperator = lexer._checkSimilarErrorToken;
  lexer._checkSimilarErrorToken = function (character, index, formula) {
    return isOperator.call(this, character, index, formula) || formula.slice(index).join("").trim() === "#";
  };
}

/** Univer parses `A1#` but leaves its value to a private method that is not written yet. This supplies that method. */
export function allowSpillReferences(): void {
  readHashAtEnd();
  const hash = new LexerNode();
  hash.setToken("#");
  const node = injector.get(SuffixNodeFactory).checkAndCreateNodeType(hash);
  Object.assign(Object.getPrototypeOf(node), { _handlerPound: spillOf });
}

import {
  ArrayValueObject,
  BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  type IFunctionInfo,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import type { Nullable } from "@univerjs/presets";
import { formatAddress } from "../grid/address";
import { areaAt, fromUniver, mapCells } from "../grid/area";
import { BUSY, type Content, contentOf, errorNamed, formulaAt, isError } from "../grid/read";
import { richValueOf } from "../grid/rich";
import { findSheet } from "../grid/sheets";
import { formatAt, GENERAL } from "../grid/styles";
import { tablesIn } from "../grid/tables";
import { injector, type Sheet } from "../grid/univer";
import { switches } from "../switches";
import { type Argument, shapeArguments } from "./arguments";
import { resultFor } from "./calls";
import type { Declaration } from "./metadata";

function fromValue(value: Nullable<BaseValueObject>): Content {
  if (!value || value.isNull()) return null;
  return value.isError() ? errorNamed(String(value.getValue())) : value.getValue();
}

function toValue(content: Content): BaseValueObject {
  if (isError(content))
    return ErrorValueObject.create(content.error === BUSY ? ErrorType.CONNECT : (content.error as ErrorType));
  if (typeof content === "string") return StringValueObject.create(content);
  return typeof content === "boolean" ? BooleanValueObject.create(content) : NumberValueObject.create(content ?? 0);
}

/** The grid's formulas see only the text of a picture or of linked data. */
function richAt(sheet: Sheet, row: number, column: number): Content {
  const cell = sheet.getSheet().getCellRaw(row, column);
  return richValueOf(cell) && contentOf(cell);
}

/** References are read cell by cell, because the grid's own conversion turns blanks into 0. */
function readArgument(variant: BaseValueObject): Argument {
  if (variant.isReferenceObject()) {
    const reference = variant as unknown as BaseReferenceObject;
    const sheet = findSheet(reference.getSheetId());
    // The grid puts the formula's own sheet in the place of one that it cannot find.
    const isMissing = reference.getForcedSheetName() && !reference.getForcedSheetId();
    if (!sheet || isMissing) return { cells: [[{ error: "#REF!" }]], address: null };
    const area = fromUniver(reference.getRangePosition());
    const cells = mapCells(area, (row, column) => {
      const content = contentOf(reference.getCellData(row, column));
      if (typeof content !== "number") return richAt(sheet, row, column) ?? content;
      const format = formatAt(sheet, row, column);
      return format === GENERAL ? content : { number: content, format };
    });
    return { cells, address: formatAddress(sheet.getSheetName(), area) };
  }
  if (variant.isNull()) return null;
  const values = variant.isArray() ? (variant as ArrayValueObject).getArrayValue() : [[variant]];
  return { cells: values.map((row) => row.map(fromValue)), address: null };
}

/** One of the add-in's functions, as the grid sees it. */
class AddinFunction extends BaseFunction {
  override needsReferenceObject = true;

  constructor(private readonly declaration: Declaration) {
    super(declaration.name);
  }

  override calculate(...variants: BaseValueObject[]): BaseValueObject {
    const { declaration, row, column } = this;
    const shaped =
      switches.functions === "unregistered"
        ? { error: "#NAME?" }
        : shapeArguments(declaration, variants.map(readArgument));
    const sheet = findSheet(this.subUnitId ?? "") as Sheet;
    const { cells } = resultFor(declaration, isError(shaped) ? { cells: [[shaped]] } : shaped, sheet, row, column);
    const [rowCount, columnCount] = [cells.length, cells[0].length];
    if (rowCount * columnCount === 1) return toValue(cells[0][0]);
    const isWholeFormula = formulaAt(sheet, row, column)?.toUpperCase().startsWith(`=${declaration.name}(`);
    if (isWholeFormula && tablesIn({ sheet, area: areaAt(row, column) }).length > 0)
      return toValue({ error: "#SPILL!" });
    const calculateValueList = cells.map((line) => line.map(toValue));
    return ArrayValueObject.create({
      calculateValueList,
      rowCount,
      columnCount,
      unitId: "",
      sheetId: "",
      row: -1,
      column: -1,
    });
  }
}

/** The hints that the grid shows while a formula is typed. */
function describe({ name, description = "", parameters }: Declaration): IFunctionInfo {
  return {
    functionName: name,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description ?? "",
      example: "",
      require: Number(!parameter.optional && !parameter.repeating),
      repeat: Number(parameter.repeating ?? false),
    })),
  };
}

export function registerFunctions(declarations: Declaration[]): void {
  injector
    .get(IFunctionService)
    .registerExecutors(...declarations.map((declaration) => new AddinFunction(declaration)));
  injector.get(IDescriptionService).registerDescriptions(declarations.map(describe));
}

import { BUSY, type CellError, type Content, isError } from "../grid/read";
import { switches } from "../switches";
import { asDataType, type FormattedNumber } from "./data-types";
import type { Declaration, Parameter } from "./metadata";

/** An argument as typed: cells, with their address if it was a reference. Null if it was skipped. */
export type Argument = { readonly cells: (Content | FormattedNumber)[][]; readonly address: string | null } | null;

/** What Excel would send to the add-in. */
export interface Payload {
  readonly values: unknown[];
  readonly addresses: string[] | null;
}

const BLANKS = { null: null, zero: 0, text: "" };
const TYPED_BLANKS = { number: 0, string: "", boolean: false };

/** The error that a formula shows without its function being called. */
class Refusal extends Error {}

function deliverCell(content: Content | FormattedNumber, parameter: Parameter, declaration: Declaration): unknown {
  const { type = "any" } = parameter;
  if (content === null) return type === "any" ? BLANKS[switches.blanks] : TYPED_BLANKS[type];
  if (typeof content === "object") {
    if (isError(content) && content.error === BUSY) throw new Refusal(BUSY);
    if (type === "any" && declaration.allowCustomDataForDataTypeAny) return asDataType(content);
    if (!isError(content)) return deliverCell(content.number, parameter, declaration);
    if (type !== "any" || !declaration.allowErrorForDataTypeAny) throw new Refusal(content.error);
    return { type: "CustomFunctionError", code: content.error };
  }
  if (type === "string") return String(content);
  if (type !== "any" && typeof content !== type) throw new Refusal("#VALUE!");
  return content;
}

function deliver(argument: Argument | undefined, parameter: Parameter, declaration: Declaration): unknown {
  if (argument === undefined && !parameter.optional && !parameter.repeating) throw new Refusal("#VALUE!");
  if (!argument) return null;
  const cells = argument.cells.map((row) => row.map((content) => deliverCell(content, parameter, declaration)));
  if (parameter.dimensionality === "matrix") return cells;
  if (cells.length > 1 || cells[0].length > 1) throw new Refusal("#VALUE!");
  return cells[0][0];
}

/** Shapes a formula's arguments as its declaration asks, or gives the error that the cell shows instead. */
export function shapeArguments(declaration: Declaration, args: Argument[]): Payload | CellError {
  const { parameters, options } = declaration;
  if (args.length > parameters.length && !parameters.at(-1)?.repeating) return { error: "#VALUE!" };
  const cellCount = args.reduce((count, arg) => count + (arg ? arg.cells.length * arg.cells[0].length : 0), 0);
  if (switches.formulaCellLimit > 0 && cellCount > switches.formulaCellLimit) return { error: "#CALC!" };
  try {
    const values = parameters.map((parameter, i) =>
      parameter.repeating
        ? args.slice(i).map((arg) => deliver(arg, parameter, declaration))
        : deliver(args[i], parameter, declaration),
    );
    // What Excel gives for a repeating parameter is not known, so the sandbox gives the least: no address.
    const addresses = parameters.map((parameter, i) => (parameter.repeating ? "" : (args[i]?.address ?? "")));
    return { values, addresses: options?.requiresParameterAddresses && switches.parameterAddresses ? addresses : null };
  } catch (error) {
    if (error instanceof Refusal) return { error: error.message };
    throw error;
  }
}

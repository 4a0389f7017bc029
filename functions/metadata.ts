import { SIGNATURES } from "./signatures";

/** The content of functions.json, from which Excel learns the functions. */
export const METADATA = {
  allowCustomDataForDataTypeAny: true,
  // Without this an error cell never reaches the function, which then cannot say where it is.
  allowErrorForDataTypeAny: true,
  functions: SIGNATURES.map(({ name, description, parameters }) => ({
    id: name,
    name,
    description,
    options: { cancelable: true, requiresParameterAddresses: true },
    parameters: parameters.map((parameter) => ({ ...parameter, type: "any", dimensionality: "matrix" })),
    result: { type: "any", dimensionality: "matrix" },
  })),
};

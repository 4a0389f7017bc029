import { SIGNATURES } from "./signatures";

/** The content of functions.json, from which Excel learns the functions. */
export const METADATA = {
  // This lets error cells in too, so that a message can say where one is. Setting `allowErrorForDataTypeAny` as well
  // crashes Excel 2021.
  allowCustomDataForDataTypeAny: true,
  functions: SIGNATURES.map(({ name, description, parameters }) => ({
    id: name,
    name,
    description,
    options: { cancelable: true, requiresParameterAddresses: true },
    parameters: parameters.map((parameter) => ({ ...parameter, type: "any", dimensionality: "matrix" })),
    result: { type: "any", dimensionality: "matrix" },
  })),
};

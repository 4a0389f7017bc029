/** What the host uses of functions.json. */
export interface Parameter {
  readonly name: string;
  readonly description?: string;
  readonly type?: "any" | "number" | "string" | "boolean";
  readonly dimensionality?: "scalar" | "matrix";
  readonly optional?: boolean;
  readonly repeating?: boolean;
}

export interface Declaration {
  readonly id: string;
  readonly name: string;
  readonly description?: string;
  readonly parameters: Parameter[];
  readonly result: { readonly dimensionality?: "scalar" | "matrix" };
  readonly options?: { cancelable?: boolean; requiresAddress?: boolean; requiresParameterAddresses?: boolean };
  /** Copied from the top of the file. */
  readonly allowErrorForDataTypeAny?: boolean;
  readonly allowCustomDataForDataTypeAny?: boolean;
}

let declarations: Declaration[] = [];

export function declarationOf(name: string): Declaration {
  const found = declarations.find((declaration) => declaration.name === name);
  if (!found) throw new Error(`functions.json does not declare ${name}.`);
  return found;
}

export async function loadDeclarations(url: string): Promise<Declaration[]> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be loaded (${response.status}).`);
  const { functions, ...flags } = await response.json();
  if (flags.allowErrorForDataTypeAny && flags.allowCustomDataForDataTypeAny)
    throw new Error(`${url} allows both errors and data types as arguments, which crashes Excel 2021.`);
  declarations = functions.map((declaration: Declaration) => ({ ...declaration, ...flags }));
  return declarations;
}

import {
  isFunction,
  isReference,
  parseA1Ref,
  parseStructRef,
  stringifyStructRef,
  type Token,
  tokenize,
  tokenTypes,
} from "@borgar/fx";

/** Excel stores an add-in's SINKHORN.STATS as _xldudf_SINKHORN_STATS. */
const ADDIN_PREFIX = /^_xldudf_/i;

/** `[@Age]` as files and the grid spell it: `People[[#This Row],[Age]]`. */
export function spelledOut(reference: string, ownTable?: string): string {
  const parsed = parseStructRef(reference);
  return parsed ? stringifyStructRef({ ...parsed, table: parsed.table || ownTable }, { thisRow: true }) : reference;
}

function isInOtherFile({ type, value }: Token): boolean {
  const context = (type === tokenTypes.REF_STRUCT ? parseStructRef(value) : parseA1Ref(value))?.context ?? [];
  return context.length > 1 || /^\[|\.xls\w?$/i.test(context[0] ?? "");
}

/**
 * A file's formula as it is typed in the grid, with the addresses that it refers to. Null if it needs another file, or
 * calls something that is not among `functions`.
 */
export function readFormula(stored: string, functions: Set<string>): { formula: string; precedents: string[] } | null {
  const tokens = tokenize(stored);
  const variables = tokens.flatMap(({ type, value }) => (type === tokenTypes.REF_NAMED ? value.toUpperCase() : []));
  const precedents: string[] = [];
  for (const token of tokens) {
    if (isFunction(token)) {
      if (ADDIN_PREFIX.test(token.value)) token.value = token.value.replace(ADDIN_PREFIX, "").replaceAll("_", ".");
      token.value = token.value.replace(/^_xlpm\./i, "");
      const name = token.value.toUpperCase();
      if (!functions.has(name) && !variables.includes(name)) return null;
    } else if (isReference(token)) {
      if (isInOtherFile(token)) return null;
      if (token.type === tokenTypes.REF_STRUCT) token.value = spelledOut(token.value);
      precedents.push(token.value);
    }
  }
  return { formula: `=${tokens.map(({ value }) => value).join("")}`, precedents };
}

import { DECLARATIONS, type Declaration } from "../src/formulas/declarations";

/** A parameter. Each takes a range of any values, so that the readers, and not Excel, judge what was given. */
export interface Parameter {
  readonly name: string;
  readonly description: string;
  readonly optional?: true;
  readonly repeating?: true;
}

export interface Signature {
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly Parameter[];
}

const OPTION_PAIRS = 8;

function parametersOf({ ranges, totals, options }: Declaration): Parameter[] {
  const leading = ranges.map(({ name, description, optional }) => ({
    name,
    description,
    ...(optional && { optional }),
  }));
  if (totals) {
    const description = `More totals, then any options in pairs, such as ${options}.`;
    return [
      ...leading,
      { name: "totals1", description: totals },
      { name: "totalsOrOption", description, optional: true, repeating: true },
    ];
  }
  // Pairs are spelt out because a repeating parameter after optional ones is unconfirmed in Excel.
  const pairs = Array.from({ length: OPTION_PAIRS }, (_, pair): Parameter[] => [
    { name: `option${pair + 1}`, description: `The name of an option, such as ${options}.`, optional: true },
    { name: `value${pair + 1}`, description: "The value of that option.", optional: true },
  ]);
  return [...leading, ...pairs.flat()];
}

/** The worksheet functions as Excel sees them. */
export const SIGNATURES: readonly Signature[] = Object.entries<Declaration>(DECLARATIONS).flatMap(
  ([family, declaration]) =>
    Object.entries(declaration.functions).map(([suffix, description]) => ({
      name: family + suffix,
      description,
      parameters: parametersOf(declaration),
    })),
);

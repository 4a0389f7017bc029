import type { Block } from "./block";

/** What totals may be given by: a column of a list, a line of a crosstab's labels, or the titles of stacked tables. */
export interface Variable {
  readonly name: string;
  /** Its labels, as keys, in the table's order. */
  readonly keys: ReadonlySet<string>;
  /** Totals with the same slot are rivals. It is "rows" or "columns" if each line of that side has its own label. */
  readonly slot: string;
  /** Whether it is a list's column of numbers, whose labels say little without its name. */
  readonly isCoded?: boolean;
}

/** One way to see the table at the selection, with all that is needed to recognise its totals. */
export interface View {
  readonly shape: "crosstab" | "stack" | "list";
  readonly block: Block;
  readonly variables: readonly Variable[];
  /** The sums that the table has now, for each combination of these variables' keys. */
  sums(variables: readonly Variable[]): ReadonlyMap<string, number>;
}

export const SIDES = ["rows", "columns"] as const;
export const isSide = (slot: string): boolean => SIDES.some((side) => side === slot);

export const combination = (keys: readonly string[]): string => keys.join("\n");

/** Cells that may hold totals for the table. */
export interface Candidate {
  readonly block: Block;
  /** The numbers within the block. Two candidates cannot share them. */
  readonly numbers: Block;
  readonly slots: readonly string[];
  readonly heading: string;
  /** The year in its heading, its title or its sheet's name. */
  readonly year?: number;
  /** The grand total; NaN if it is not known. */
  readonly total: number;
  readonly areShares: boolean;
  /** Whether these are the sums that the table has now. */
  readonly arePresent: boolean;
  /** Whether it is a last line of the table itself. */
  readonly isOwnLine?: boolean;
  /** Whether it has none of the table's labels. */
  readonly isStray?: boolean;
  /** The header of the zones or groups, if it has totals for each. */
  readonly by?: string;
  /** The evidence that it holds the table's totals, apart from what other totals add. */
  readonly bits: number;
}

/** Sums that are worked out once for each set of variables. */
export function remembered(sums: View["sums"]): View["sums"] {
  const known = new Map<string, ReadonlyMap<string, number>>();
  const numbers = new Map<Variable, number>();
  return (variables) => {
    for (const variable of variables) if (!numbers.has(variable)) numbers.set(variable, numbers.size);
    const key = variables.map((variable) => numbers.get(variable)).join();
    if (!known.has(key)) known.set(key, sums(variables));
    return known.get(key) as ReadonlyMap<string, number>;
  };
}

export function addTo(sums: Map<string, number>, keys: readonly string[], amount: number): void {
  const key = combination(keys);
  sums.set(key, (sums.get(key) ?? 0) + (amount || 0));
}

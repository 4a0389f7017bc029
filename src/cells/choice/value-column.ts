import { closest } from "fastest-levenshtein";
import { diagnostic, type Diagnostic } from "../../messages/diagnostic";
import { some } from "../../messages/subjects";
import type { Holding } from "../evidence/columns";
import type { Column, Records } from "../evidence/records";
import type { Value } from "../grid";
import { keyOf, tidy } from "../text";
import { namesAmount, namesCategory, wordsOf } from "../headers";

/** The column that a list's values are in. */
export interface ValueColumn {
  /** Null if every row starts at 1. */
  readonly column: Column | null;
  /** The columns between which the user must choose, and the question. */
  readonly doubt?: { readonly columns: readonly Column[]; readonly question: Diagnostic };
  readonly notes: readonly Diagnostic[];
}

/** The one column of amounts among those that no totals name. `isDistinct` tells whether no two rows have the same labels. */
export function chooseValueColumn(
  { range, header, columns }: Records,
  holdings: ReadonlyMap<Column, Holding>,
  isDistinct: () => boolean,
): ValueColumn {
  const holding = (...wanted: Holding[]): Column[] =>
    [...holdings.keys()].filter((column) => wanted.includes(holdings.get(column) as Holding));
  const ask = (columns: Column[]): ValueColumn => {
    const values = [
      ...columns
        .map(({ name }) => name)
        .filter(Boolean)
        .slice(0, 5),
      "none",
    ];
    const areAdjacent = columns.length > 1 && columns[columns.length - 1].index - columns[0].index < 2 * columns.length;
    const crosstab = areAdjacent ? [{ option: "labels", value: "both" }] : [];
    const pointers = {
      places: [range.place(header, columns[0].index)],
      remedies: [...values.map((value) => ({ option: "value", value })), ...crosstab],
    };
    return {
      column: null,
      notes: [],
      doubt: { columns, question: diagnostic("whichValues", { headers: some(columns, ({ name }) => name) }, pointers) },
    };
  };
  const isEvident = holding("amounts").some(({ name }) => namesAmount(wordsOf(name)));
  let likely = isEvident ? holding("amounts", "serials") : holding("amounts", "serials", "rising", "mixed", "codes");
  const either = isEvident ? [] : holding("ids or counts");
  if (either.length > 0 && isDistinct()) {
    likely = [...either, ...likely].sort((a, b) => a.index - b.index);
    // Record numbers stand before the labels, and counts after them.
    if (likely[0].index < columns[columns.length - 1].index) return ask(likely);
  }
  if (likely.length === 0 && holding("numbering", "dates").length === 1 && isDistinct())
    likely = holding("numbering", "dates");
  if (likely.length > 1) return ask(likely);

  const [column = null] = likely;
  const kind = column && holdings.get(column);
  const isCoded = column && kind !== "amounts" && kind !== "mixed";
  if (isCoded && (!isDistinct() || (kind === "dates" && namesCategory(wordsOf(column.name))))) return ask(likely);
  const passed = holding("numbering", "dates", "codes", "rising").filter((other) => other !== column);
  const notes =
    passed.length > 0 ? [diagnostic("columnsPassThrough", { headers: some(passed, ({ name }) => name) })] : [];
  return {
    column,
    notes:
      column && !isEvident
        ? [
            ...notes,
            diagnostic("loneColumnScaled", { name: column.name }, { remedies: [{ option: "value", value: "none" }] }),
          ]
        : notes,
  };
}

/** The column that the option `value` names. `others` are those that no totals name. */
export function namedColumn(
  { range, header, columns }: Records,
  others: readonly Column[],
  value: Value,
): Column | null {
  if (keyOf(value) === "none") return null;
  const loosely = columns.filter(({ name }) => keyOf(name) === keyOf(value));
  const [column, twin] = loosely.some(({ name }) => name === value)
    ? loosely.filter(({ name }) => name === value)
    : loosely;
  const typed = tidy(value);
  if (twin) throw range.fault("headerTwice", { typed }, header, twin.index);
  if (column && others.includes(column)) return column;
  if (column) throw range.fault("valueIsVariable", { typed }, header, column.index);
  const nearest = closest(typed.slice(0, 40), [...others.map(({ name }) => name).filter(Boolean), "none"]);
  throw range.fault("noSuchColumn", { typed, nearest }, header, 0, [{ option: "value", value: nearest }]);
}

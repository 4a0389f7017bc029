// A list's totals, which show whether it has respondents to weight or a column of values to scale.
import { keyOf } from "../../src/cells/text";
import { namesAmount, wordsOf } from "../../src/cells/headers";
import type { Block } from "./block";
import { type Choice, choose, ENOUGH } from "./choice";
import { isClose, sumOf } from "./figures";
import { bestOf, type Finding } from "./finding";
import { labelledTotalsBy } from "./labelled";
import { type Column, labelsOfList, type List, repeat, valuesOf } from "./records";
import { addTo, type Candidate, remembered, type View } from "./view";
import { namesTrait, namesWeight } from "./words";

/** How many columns of numbers are tried as the values to scale. */
const MOST_VALUES = 6;

/** The list with its records counted, or with a column of values added up. */
function viewOf({ block, records }: List, variables: readonly Column[], values: Column | null): View {
  const sums = remembered((wanted) => {
    const found = new Map<string, number>();
    records.forEach((row, k) => {
      const keys = wanted.map((variable) => (variable as Column).labels[k]);
      addTo(found, keys, values ? block.number(row, values.index) : 1);
    });
    return found;
  });
  return { shape: "list", block, variables, sums };
}

/** A column is scaled, and no weights are made, if the totals are plainly totals of it. */
function isScaled(list: List, values: Column, totals: readonly Candidate[]): boolean {
  const isUsed = ({ slot }: Column): boolean =>
    totals.some(({ slots }) => slots.some((one) => one.split("*").includes(slot)));
  const others = valuesOf(list).filter((column) => column !== values && !isUsed(column));
  if (totals.some(({ by }) => by)) return false;
  if (totals.some(({ heading }) => keyOf(heading).includes(keyOf(values.name))) && !namesWeight(values.name))
    return true;
  if (namesTrait(values.name)) return false;
  const sum = sumOf(list.records.map((row) => list.block.number(row, values.index)));
  const isAsLarge = totals.some(({ total }) => isClose(total, sum, 0.45));
  const labels = list.columns.filter((column) => isUsed(column) || labelsOfList(list).includes(column));
  const isAmount = namesAmount(wordsOf(values.name)) && !namesWeight(values.name);
  if (labels.length > 0 && repeat(list, labels)) return isAmount && isAsLarge;
  const isNumbered = list.columns.some(({ isId, isNumeric }) => isId && isNumeric);
  return isAsLarge || (others.length === 0 && (isAmount || !isNumbered));
}

/** A copy of the list has a number for each of its records, and is no set of totals. */
const isCopy = ({ records }: List, { numbers, slots, by }: Candidate): boolean =>
  !by && slots.length === 1 && numbers.rows * numbers.columns >= records.length;

/** A block of totals such as "Average of Income", unless they are only what the list has now. */
function numericTotals({ block: own, records, columns }: List, block: Block): Candidate[] {
  const rows = block.rowsWhere((row) => block.kind(row, 1) === "amount");
  const isWanted = (row: number): boolean => {
    const [, figure, name] = /^(sum|average) of (.+)$/.exec(block.key(row, 0)) ?? [];
    const column = columns.find((one) => keyOf(one.name) === name);
    if (!column) return false;
    const sum = sumOf(records.map((record) => own.number(record, column.index)));
    return !isClose(block.number(row, 1), figure === "sum" ? sum : sum / records.length, 1e-3);
  };
  if (block.columns !== 2 || rows.length === 0 || !rows.every(isWanted)) return [];
  const figures = { total: NaN, areShares: false, arePresent: false };
  const slots = rows.map((row) => block.key(row, 0));
  return [{ ...figures, block, numbers: block.part(rows[0], block.rows, 1, 2), slots, heading: "", bits: ENOUGH }];
}

/** A variable's labels repeat. Numbers repeat by chance too, so codes must do so more often. */
const mayBeVariable = ({ records: { length } }: List, { keys, isCoded }: Column): boolean =>
  isCoded ? length > 3 && keys.size <= length / 2 : keys.size <= 0.8 * length;

export function findList(list: List, others: readonly Block[]): Finding {
  const variables = list.columns.filter((column) => mayBeVariable(list, column));
  const candidatesFor = labelledTotalsBy(variables, others, list.block.isWhole);
  const totalsFor = (values: Column | null): Choice =>
    choose([
      ...candidatesFor(viewOf(list, variables, values)).filter((one) => !isCopy(list, one)),
      ...(values ? [] : others.flatMap((block) => numericTotals(list, block))),
    ]);
  const numeric = valuesOf(list);
  const likeliest = [...numeric].sort(
    (a, b) => Number(namesAmount(wordsOf(b.name))) - Number(namesAmount(wordsOf(a.name))),
  );
  const counted = totalsFor(null);
  const isCoded = ({ slot }: Column): boolean => counted.totals.some(({ slots }) => slots.includes(slot));
  const scaled = likeliest
    .filter((column) => !isCoded(column))
    .slice(0, MOST_VALUES)
    .map((values) => ({ ...totalsFor(values), values }))
    .filter(({ values, totals }) => isScaled(list, values, totals));
  const best = bestOf(scaled);
  const common = { shape: "list", table: list.block } as const;
  if (best) {
    const { values, ...choice } = best;
    const value = { value: values.name };
    return { ...choice, ...common, kind: "multi-way", options: numeric.length > 1 ? value : {}, spareOptions: value };
  }
  const by = counted.totals.find((totals) => totals.by)?.by;
  const weights = numeric.find(({ name, keys }) => namesWeight(name) && keys.size !== 1)?.name;
  return { ...counted, ...common, kind: "survey", options: by ? { by } : {}, weights };
}

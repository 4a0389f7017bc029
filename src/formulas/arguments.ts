import { Range } from "../cells/range";
import { keyOf, quoted } from "../cells/text";
import { checkMarginLimit } from "../problem/limits";
import { unreadable } from "../support/errors";
import { optionsOf, type FamilyName } from "./options";
import { readOptions, type Options } from "./read-options";
import type { Call } from "./types";

interface Signature {
  /** What messages call the ranges before the options. */
  readonly titles: readonly string[];
  readonly required: number;
  /** Whether more totals may follow, up to the first single text. */
  readonly repeats?: boolean;
}

const SIGNATURES: Record<FamilyName, Signature> = {
  SINKHORN: { titles: ["the table", "the row totals", "the column totals"], required: 1 },
  TENSORSCALE: { titles: ["the table"], required: 1, repeats: true },
  "SINKHORN.BRIDGE": { titles: ["the transitions", "the start values", "the end values"], required: 3 },
  QUADMIN: { titles: ["the matrix A", "the values of b"], required: 2 },
};

/** A call's ranges, null where omitted, and its options. */
export function readArguments(call: Call, family: FamilyName): { ranges: (Range | null)[]; options: Options } {
  const { titles, required, repeats } = SIGNATURES[family];
  const rangeAt = (argument: number, title = `argument ${argument + 1}`): Range | null => {
    const grid = call.args[argument];
    const address = call.addresses?.[argument] ?? null;
    const range = grid && new Range(grid, { argument, title, address, decimalMark: call.decimalMark });
    return range ?? null;
  };

  const ranges = titles.map((title, argument) => given(rangeAt(argument, title)));
  while (repeats && ranges.length < call.args.length) {
    const range = rangeAt(ranges.length, `totals ${ranges.length}`);
    if (range?.isSingle && range.kind(0, 0) === "text") break;
    ranges.push(given(range));
  }
  checkMarginLimit(ranges.filter(Boolean).length - 1);
  const pairs = call.args.slice(ranges.length).map((_, k) => rangeAt(ranges.length + k));
  while (ranges.length > titles.length && !ranges.at(-1)) ranges.pop();
  ranges.forEach((range, argument) => {
    if (!range && argument < required)
      throw unreadable(`${family} needs ${titles[argument]} as argument ${argument + 1}. Select its cells.`);
    if (range) refuseEarlyOption(range, family, titles.length);
  });

  return { ranges, options: readOptions(pairs, family) };
}

/** A host may deliver a skipped argument as one blank cell; a reference to a blank cell has an address. */
function given(range: Range | null): Range | null {
  return range?.isSingle && range.isBlank(0, 0) && !range.source.address ? null : range;
}

function refuseEarlyOption(range: Range, family: FamilyName, before: number): void {
  if (!range.isSingle || !optionsOf(family).some(({ name }) => keyOf(name) === keyOf(range.value(0, 0)))) return;
  throw range.fault(
    `The option ${quoted(range.value(0, 0))} stands in place of ${range.title}. Options begin at argument ${before + 1}; leave an empty argument for any totals that you omit.`,
  );
}

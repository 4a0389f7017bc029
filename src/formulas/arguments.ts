import { keysIn } from "../cells/choice/overrides";
import { Range } from "../cells/range";
import { keyOf, tidy } from "../cells/text";
import { checkMarginLimit } from "../problem/limits";
import { unreadable } from "../messages/errors";
import type { RangeRole } from "../messages/subjects";
import { declarationOf, type FamilyName } from "./declarations";
import { optionsOf, type Options } from "./options";
import { readOptions } from "./read-options";
import type { Call } from "./types";

/** A call's ranges, null where omitted, and its options. */
export function readArguments(call: Call, family: FamilyName): { ranges: (Range | null)[]; options: Options } {
  const { ranges: declared, totals: repeats } = declarationOf(family);
  const roles = declared.map(({ role }) => role);
  const required = declared.filter(({ optional }) => !optional).length;
  const rangeAt = (argument: number, role: RangeRole = "argument"): Range | null => {
    const grid = call.args[argument];
    const address = call.addresses?.[argument] ?? null;
    const range =
      grid && new Range(grid, { argument, name: { role, argument }, address, decimalMark: call.decimalMark });
    return range ?? null;
  };

  const ranges = roles.map((role, argument) => given(rangeAt(argument, role)));
  while (repeats && ranges.length < call.args.length) {
    const range = rangeAt(ranges.length, "totals");
    if (range?.isSingle && range.kind(0, 0) === "text") break;
    ranges.push(given(range));
  }
  checkMarginLimit(ranges.filter(Boolean).length - 1);
  const pairs = call.args.slice(ranges.length).map((_, k) => rangeAt(ranges.length + k));
  while (ranges.length > roles.length && !ranges.at(-1)) ranges.pop();
  ranges.forEach((range, argument) => {
    if (!range && argument < required) throw unreadable("argumentMissing", { family, role: roles[argument], argument });
    if (range) refuseEarlyOption(range, family, roles.length);
  });

  const options = readOptions(pairs, family, call.name.toUpperCase().slice(family.length));
  const nil = keysIn(options.nil);
  return {
    ranges: nil ? ranges.map((range) => range && new Range(range.grid, { ...range.source, nil })) : ranges,
    options,
  };
}

/** A host may deliver a skipped argument as one blank cell; a reference to a blank cell has an address. */
function given(range: Range | null): Range | null {
  return range?.isSingle && range.isBlank(0, 0) && !range.source.address ? null : range;
}

function refuseEarlyOption(range: Range, family: FamilyName, before: number): void {
  if (!range.isSingle || !optionsOf(family).some(({ name }) => keyOf(name) === keyOf(range.value(0, 0)))) return;
  throw unreadable(
    "optionTooEarly",
    { typed: tidy(range.value(0, 0)), range: range.source.name, before },
    { places: [range.place(0, 0)] },
  );
}

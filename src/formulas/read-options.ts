import { distance as editDistance } from "fastest-levenshtein";
import { readAmounts } from "../cells/amounts";
import type { Value } from "../cells/grid";
import { Range } from "../cells/range";
import type { Layout } from "../cells/reading";
import { keyOf, tidy } from "../cells/text";
import type { Settings } from "../problem/types";
import type { Place } from "../messages/diagnostic";
import type { Rule } from "../messages/subjects";
import { unreadable } from "../messages/errors";
import { fits, RULES } from "../problem/settings";
import type { FamilyName } from "./declarations";
import { OPTIONS, optionsOf, type OptionDefinition, type Options } from "./options";

/** Reads name, value, name, value… */
export function readOptions(pairs: readonly (Range | null)[], family: FamilyName, suffix: string): Options {
  const options: Record<string, Value | Range> = {};
  for (let i = 0; i < pairs.length; i += 2) {
    const name = pairs[i];
    const value = pairs[i + 1] ?? null;
    if (isUnused(name) && isUnused(value)) continue;
    if (!name) throw unreadable("optionNameMissing", { range: (value as Range).source.name }, at(value as Range));
    const definition = definitionOf(name, family, suffix);
    if (definition.name in options) throw unreadable("optionRepeated", { option: definition.name }, at(name));
    if (!value || (!definition.range && value.isSingle && value.isBlank(0, 0)))
      throw unreadable("optionValueMissing", { option: definition.name, rule: ruleOf(definition) }, at(name));
    const { argument, address, decimalMark } = value.source;
    const source = { argument, name: { option: definition.name }, address, decimalMark };
    options[definition.name] = valueOf(new Range(value.grid, source), definition);
  }
  for (const { name, needs } of optionsInUse(options, family))
    if (needs && !(needs in options)) throw unreadable("optionNeedsAnother", { option: name, needs });
  return options;
}

/** The options that are given and differ from their defaults. */
export function optionsInUse(options: Options, family: FamilyName): OptionDefinition[] {
  const given = Object.keys(options);
  return optionsOf(family).filter(
    ({ name, default: usual }) => given.includes(name) && (options[name as keyof Options] ?? usual) !== usual,
  );
}

export function refuseListOptions(options: Options, family: FamilyName, layout: Layout): void {
  const forLists = optionsInUse(options, family).find(({ listsOnly }) => listsOnly);
  if (forLists && layout !== "list") throw unreadable("onlyForLists", { option: forLists.name, layout });
}

/** The options that are settings of the run, as they were typed. */
export function settingsOf(options: Options): Partial<Settings> {
  const settings: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(options))
    if (name in RULES && !(value instanceof Range)) settings[name] = value;
  return settings;
}

const at = (range: Range): { places: Place[] } => ({ places: [range.place(0, 0)] });

const isUnused = (range: Range | null): boolean => !range || (range.isSingle && range.isEmpty(0, 0));

function definitionOf(range: Range, family: FamilyName, suffix: string): OptionDefinition {
  if (!range.isSingle || range.kind(0, 0) !== "text")
    throw unreadable("optionNameExpected", { at: range.positionOf(0, 0) }, at(range));
  const typed = range.value(0, 0);
  const key = keyOf(typed);
  const isTyped = ({ name }: OptionDefinition): boolean => name.toLowerCase() === key;
  const known = optionsOf(family, suffix);
  const definition = known.find(isTyped);
  if (definition) return definition;

  const others = OPTIONS.filter(isTyped);
  if (others.length > 0) {
    const facts = {
      option: others[0].name,
      family,
      others: others.flatMap(({ families, suffix = "" }) => families.map((name) => name + suffix)),
    };
    throw unreadable("optionOfOtherFunctions", facts, at(range));
  }
  const facts = {
    typed: tidy(typed),
    family,
    meant: meantBy(key, known),
    known: known.map(({ name }) => name),
  };
  throw unreadable("unknownOption", facts, at(range));
}

/** The option that a word is a slip for, or another tool's name of. A far-fetched guess would mislead. */
function meantBy(typed: string, known: readonly OptionDefinition[]): string | undefined {
  const bare = typed.replace(/[ _.-]/g, "").slice(0, 40);
  const guesses = known.flatMap(({ name, alsoCalled = [] }) =>
    [name, ...alsoCalled].map((other) => ({ name, slips: editDistance(bare, keyOf(other)) })),
  );
  const best = guesses.reduce((a, b) => (b.slips < a.slips ? b : a));
  return best.slips <= Math.ceil(bare.length / 3) ? best.name : undefined;
}

function valueOf(range: Range, definition: OptionDefinition): Value | Range {
  if (definition.range) return range;
  const facts = { option: definition.name, rule: ruleOf(definition) };
  if (!range.isSingle)
    throw unreadable("optionTakesOneValue", { ...facts, rows: range.rows, columns: range.columns }, at(range));

  const value = range.value(0, 0);
  if (definition.header) return value;
  if (definition.words?.includes(keyOf(value))) return keyOf(value);
  const rule = definition.number;
  if (rule && (typeof value === "number" || range.meaning(0, 0).numeral)) {
    const number = typeof value === "number" ? value : readAmounts({ range, rows: [0], columns: [0] })[0];
    if (fits(number, rule)) return number;
  }
  throw unreadable(
    "badOptionValue",
    { ...facts, typed: tidy(value), address: range.positionOf(0, 0).address },
    at(range),
  );
}

const ruleOf = ({ words, number, range, header }: OptionDefinition): Rule => ({ words, number, range, header });

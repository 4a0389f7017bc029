import { closest } from "fastest-levenshtein";
import { readAmounts } from "../cells/amounts";
import type { Value } from "../cells/grid";
import { Range } from "../cells/range";
import type { LabelsOption } from "../cells/sheet";
import { keyOf, quoted } from "../cells/text";
import type { Reconcile, Settings } from "../problem/types";
import { unreadable } from "../support/errors";
import { fits } from "../problem/settings";
import { capitalise, eitherOf } from "../support/words";
import { OPTIONS, optionsOf, type FamilyName, type OptionDefinition } from "./options";

/** The options that a call gives, checked against their definitions. */
export interface Options {
  readonly tolerance?: number;
  readonly maxSteps?: number;
  readonly method?: string;
  readonly labels?: LabelsOption;
  readonly value?: Value;
  readonly output?: "table" | "values";
  readonly reconcile?: Reconcile | "rows" | "columns";
  readonly fixed?: Range;
  readonly lower?: Range;
  readonly upper?: Range;
  readonly negatives?: "gras";
  readonly round?: number;
  readonly roundGap?: number;
  readonly from?: "rows" | "columns";
  readonly sums?: Range;
  readonly blocks?: Range;
}

/** Reads name, value, name, value… */
export function readOptions(pairs: readonly (Range | null)[], family: FamilyName): Options {
  const options: Record<string, Value | Range> = {};
  for (let i = 0; i < pairs.length; i += 2) {
    const [name, value = null] = pairs.slice(i, i + 2);
    if (isUnused(name) && isUnused(value)) continue;
    if (!name)
      throw (value as Range).fault(`${capitalise((value as Range).title)} has no option name before it. ${PAIRS}`);
    const definition = definitionOf(name, family);
    if (definition.name in options) throw name.fault(`The option "${definition.name}" is given twice. Keep one.`);
    if (!value || (!definition.range && value.isSingle && value.isBlank(0, 0)))
      throw name.fault(`The option "${definition.name}" has no value. Follow it with ${wanted(definition)}.`);
    options[definition.name] = valueOf(
      new Range(value.grid, { ...value.source, title: `"${definition.name}"` }),
      definition,
    );
  }
  for (const { name, needs } of optionsInUse(options, family))
    if (needs && !(needs in options))
      throw unreadable(`"${name}" has no meaning without "${needs}". Add "${needs}", or leave "${name}" out.`);
  return options;
}

/** The options that are given and differ from their defaults. */
export function optionsInUse(options: Options, family: FamilyName): OptionDefinition[] {
  return optionsOf(family).filter(({ name, default: usual }) => (options[name as keyof Options] ?? usual) !== usual);
}

export function settingsOf(options: Options): Partial<Settings> {
  const { tolerance, maxSteps, method, negatives, round, roundGap } = options;
  const settings = Object.entries({ tolerance, maxSteps, method, negatives, round, roundGap });
  return Object.fromEntries(settings.filter(([, value]) => value !== undefined));
}

const PAIRS = 'Options come in pairs after the totals, such as "round", 0.';

const isUnused = (range: Range | null): boolean => !range || (range.isSingle && range.isEmpty(0, 0));

function definitionOf(range: Range, family: FamilyName): OptionDefinition {
  if (!range.isSingle || range.kind(0, 0) !== "text")
    throw range.fault(`${capitalise(range.title)}${range.at(0, 0)} should be the name of an option. ${PAIRS}`);
  const typed = range.value(0, 0);
  const isTyped = ({ name }: OptionDefinition): boolean => keyOf(name) === keyOf(typed);
  const known = optionsOf(family);
  const definition = known.find(isTyped);
  if (definition) return definition;

  const elsewhere = OPTIONS.find(isTyped);
  if (elsewhere)
    throw range.fault(
      `"${elsewhere.name}" has no meaning for ${family}; it is an option of ${elsewhere.families.join(" and ")}. Leave it out.`,
    );
  const keys = known.map(({ name }) => keyOf(name));
  const nearest = known[keys.indexOf(closest(keyOf(typed).slice(0, 40), keys))];
  throw range.fault(`${quoted(typed)} is not an option of ${family}. Did you mean "${nearest.name}"?`);
}

function valueOf(range: Range, definition: OptionDefinition): Value | Range {
  if (definition.range) return range;
  const refusal = (given: string): Error => range.fault(`${range.title} must be ${wanted(definition)}, not ${given}.`);
  if (!range.isSingle) throw refusal(`a range of ${range.rows} × ${range.columns} cells`);

  const value = range.value(0, 0);
  if (definition.header) return value;
  if (definition.words?.includes(keyOf(value))) return keyOf(value);
  const rule = definition.number;
  if (rule && (typeof value === "number" || range.meaning(0, 0).numeral)) {
    const [number] = readAmounts({ range, rows: [0], columns: [0] }, { name: () => range.position(0, 0) });
    if (fits(number, rule)) return number;
  }
  throw refusal(quoted(value) + range.at(0, 0));
}

function wanted({ words = [], number, range, header }: OptionDefinition): string {
  const kinds = [header && "a column's header", ...words, number?.wanted, range && "a range"];
  return eitherOf(kinds.filter((kind) => typeof kind === "string"));
}

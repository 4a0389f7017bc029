// What Help says of each function and option. All of it comes from their definitions.
import { DECLARATIONS, type Declaration, type FamilyName } from "../../src/formulas/declarations";
import { type OptionDefinition, OPTIONS, optionsOf } from "../../src/formulas/options";
import { sayFor } from "../../src/messages/word";
import { capitalise, eitherOf, listInWords } from "../../src/support/words";
import { optionLabel, optionsFor } from "../model/fields";
import { type Kind, KINDS } from "../model/form";
import { textOf } from "../model/numbers";
import { type Example, EXAMPLES } from "./examples";

/** A term with what it means. */
export type Fact = readonly [term: string, meaning: string];

export interface Topic {
  readonly name: string;
  readonly summary: string;
  readonly facts: readonly Fact[];
  /** Further words that a search finds it by. */
  readonly keywords: readonly string[];
}

export interface FunctionTopic extends Topic {
  readonly syntax: string;
  readonly example: Example;
}

function familyOf(family: FamilyName, { ranges, totals, functions }: Declaration, prefix: string): FunctionTopic[] {
  const parameters = [
    ...ranges.map(({ name, optional }) => (optional ? `[${name}]` : name)),
    ...(totals ? ["totals1", "[totals2]…"] : []),
    "[option, value]…",
  ];
  return Object.entries(functions).map(([suffix, summary]) => ({
    name: family + suffix,
    summary,
    syntax: `${prefix}${family}${suffix}(${parameters.join(", ")})`,
    facts: [
      ...ranges.map(({ name, description }): Fact => [name, description]),
      ...(totals ? [["totals1, totals2…", totals] as const] : []),
      ["Options", `${listInWords(optionsOf(family, suffix).map(({ name }) => name))}.`],
    ],
    keywords: [],
    example: EXAMPLES[family],
  }));
}

/** `prefix` is what this deployment puts before a function's name. */
export const functionTopics = (prefix: string): FunctionTopic[] =>
  (Object.keys(DECLARATIONS) as FamilyName[]).flatMap((family) => familyOf(family, DECLARATIONS[family], prefix));

function optionTopic(option: OptionDefinition, decimalMark: string): Topic {
  const { name, label, help, families, suffix = "", listsOnly, needs, texts, alsoCalled = [] } = option;
  const where = listInWords(families.map((family) => family + suffix));
  const kinds = (Object.keys(KINDS) as Kind[]).filter((kind) => optionsFor({ kind }).includes(option));
  const labels = [...new Set(kinds.map((kind) => optionLabel(name, kind)))];
  const facts: (Fact | false)[] = [
    ["Takes", capitalise(`${sayFor({ decimalMark }).rule(option)}${texts && !option.header ? ", or one text" : ""}.`)],
    option.default !== undefined && ["Default", textOf(option.default, decimalMark)],
    ["Functions", `${where}${listsOnly ? ", for a list" : ""}${needs ? `, along with ${needs}` : ""}.`],
    labels.length > 0 && ["In the pane", `${eitherOf(labels)}.`],
  ];
  return {
    name,
    summary: help,
    facts: facts.filter((fact) => fact !== false),
    keywords: [label, ...labels, ...alsoCalled],
  };
}

export const optionTopics = (decimalMark: string): Topic[] =>
  OPTIONS.map((option) => optionTopic(option, decimalMark)).sort((a, b) => a.name.localeCompare(b.name));

/** The topics that have every word of a query in their name, summary or keywords. */
export function matching<T extends Topic>(topics: readonly T[], query: string): T[] {
  const words = query.toLowerCase().split(/\s+/);
  return topics.filter(({ name, summary, keywords }) => {
    const text = [name, summary, ...keywords].join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

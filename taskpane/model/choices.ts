// How the pane lays out the options and words their values. One that is not listed here still gets a field.
import type { OptionDefinition } from "../../src/formulas/options";
import { capitalise, listInWords } from "../../src/support/words";
import { optionLabel, optionsFor, optionsSet, SURVEY_LABELS } from "./fields";
import { type Form, withOption } from "./form";
import type { Mend } from "./fault";
import { isLineOption, markName, withoutMarks } from "./marks";

const GROUPS: Readonly<Record<string, readonly string[]>> = {
  Totals: ["reconcile", "compromise", "missing", "groups", "groupTotals"],
  "Limits on cells": ["lower", "upper", "minRatio", "maxRatio", "fixed", "known", "flexibility", "negatives"],
  Rounding: ["round", "roundGap"],
  Reading: ["labels", "value", "output", "nil", "from", "sums"],
  Method: ["distance", "method", "maxSteps"],
};

const WORDS: Readonly<Record<string, string>> = {
  "negatives gras": "Allowed (GRAS)",
  "method greedy": "Greedy (Friedland)",
  "method cyclic": "Cyclic (IPF, RAS)",
  "method ipf": "IPF, the same as cyclic",
  "method ras": "RAS, the same as cyclic",
  "method furness": "Furness, the same as cyclic",
  "distance squares": "Least squares",
  "missing keep": "Keep their share",
};

/** One of an option's words, as its list shows it. */
export const wordOf = (option: string, word: string): string => WORDS[`${option} ${word}`] ?? capitalise(word);

const hasOwnField = ({ kind }: Form, name: string): boolean =>
  name === "tolerance" || (kind === "survey" && name in SURVEY_LABELS);

/** The options under More options, by heading. Lines get their roles in the picture of the table. */
export function foldedOptions(form: Form): [heading: string, options: OptionDefinition[]][] {
  const isOffered = ({ name, listsOnly }: OptionDefinition): boolean =>
    !isLineOption(name) && !(listsOnly && form.kind === "two-way");
  const options = optionsFor(form).filter(
    (option) => !hasOwnField(form, option.name) && (isOffered(option) || form.options[option.name]),
  );
  const listed = Object.values(GROUPS).flat();
  const others = options.map(({ name }) => name).filter((name) => !listed.includes(name));
  return Object.entries({ ...GROUPS, Other: others })
    .map(([heading, names]): [string, OptionDefinition[]] => [
      heading,
      names.flatMap((name) => options.filter((option) => option.name === name)),
    ])
    .filter(([, some]) => some.length > 0);
}

/** All that bears on the result but has no field in view, each with the edit that clears it. */
export function inForce(form: Form): Mend[] {
  const options = optionsSet(form)
    .filter(({ name }) => !hasOwnField(form, name))
    .map(({ name, words }): Mend => {
      const text = form.options[name].trim();
      const value = words?.includes(text) ? (WORDS[`${name} ${text}`] ?? text) : text;
      return { label: `${optionLabel(name, form.kind)}: ${value}`, edit: (old) => withOption(old, name, "") };
    });
  const unknown = form.unknownOptions.map(({ name }): Mend => ({
    label: `Unknown option: ${name}`,
    edit: (old) => ({ ...old, unknownOptions: old.unknownOptions.filter((other) => other.name !== name) }),
  }));
  const roles = [...new Set(form.marks.map(({ option }) => option).filter(isLineOption))].map((name): Mend => {
    const lines = form.marks
      .filter(({ option }) => option === name)
      .map(({ cells, value }) => value || markName(cells));
    return {
      label: `${optionLabel(name)}: ${listInWords(lines, 3)}`,
      edit: (old) => withoutMarks(old, ({ option }) => option === name),
    };
  });
  const ones: Mend = { label: "Each row sums to 1", edit: (old) => ({ ...old, totalsOfOne: false }) };
  return [...(form.totalsOfOne && form.kind === "two-way" ? [ones] : []), ...roles, ...options, ...unknown];
}

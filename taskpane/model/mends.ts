// The changes to the form that a message offers, each of which becomes a button.
import type { Grid } from "../../src/cells/grid";
import { meaningOf } from "../../src/cells/kinds";
import { diagnostic, type Diagnostic, type Facts, type Remedy } from "../../src/messages/diagnostic";
import type { Voice } from "../../src/messages/voice";
import { sayFor, word } from "../../src/messages/word";
import type { Area } from "./area";
import { contentAt } from "./cells";
import { type Mend, Refusal } from "./fault";
import { optionLabel, optionsFor } from "./fields";
import { type Form, hasTotals, KINDS, withOption } from "./form";
import { isLineOption, strayMark, withLines, withoutMarks } from "./marks";
import { textOf } from "./numbers";
import { cellAt, isArea, type Request, tableIn } from "./run";

/** A message in the pane's words, with what can be done about it. */
export interface Remark {
  readonly text: string;
  readonly mends?: readonly Mend[];
  /** The cell to look at. */
  readonly cell?: Area | null;
  /** A survey's answers and totals that do not match, which are too many for the text. */
  readonly spellings?: Facts<"answersWithoutTotals">;
}

const SWAP: Mend = {
  label: "Swap the totals",
  edit: (form) => ({ ...form, totals: [form.totals[1] ?? "", form.totals[0] ?? "", ...form.totals.slice(2)] }),
};

const clearing = (label: string, option: string): Mend => ({ label, edit: (form) => withOption(form, option, "") });

/** What no option would mend. */
function ownMends(found: Diagnostic): Mend[] {
  switch (found.code) {
    case "totalsLookSwapped":
    case "totalsOfOtherSide":
      return [SWAP];
    case "totalsMiscounted":
      return found.facts.isSwapped ? [SWAP] : [];
    case "totalsMovedFar":
      return [
        found.facts.isCompromise
          ? clearing("Undo the compromise", "compromise")
          : clearing("Stop rescaling", "reconcile"),
      ];
    default:
      return [];
  }
}

function mendOf(remedy: Remedy, table: Area, voice: Voice): Mend {
  const text = textOf(remedy.value, voice.decimalMark ?? ".");
  return {
    label: sayFor(voice).button(remedy),
    edit: (form) =>
      isLineOption(remedy.option) ? withLines(form, table, remedy.option, text) : withOption(form, remedy.option, text),
  };
}

export const remarkOn = (found: Diagnostic, request: Request, voice: Voice): Remark => ({
  text: word(found, voice),
  mends: [...found.remedies.map((remedy) => mendOf(remedy, tableIn(request), voice)), ...ownMends(found)],
  cell: cellAt(request, found.places[0]),
  ...(found.code === "answersWithoutTotals" && { spellings: found.facts }),
});

/** Each of a survey's groups may have its own warning. The one whose total moved furthest speaks for them all. */
export function remarksOnWarnings(warnings: readonly Diagnostic[], request: Request, voice: Voice): Remark[] {
  const size = (found: Diagnostic): number =>
    found.code === "totalsMovedFar" ? Math.abs(found.facts.to / found.facts.from - 1) : 0;
  return [...new Set(warnings.map(({ code }) => code))].map((code) => {
    const [worst, ...others] = warnings.filter((found) => found.code === code).sort((a, b) => size(b) - size(a));
    const remark = remarkOn(worst, request, voice);
    const more = others.length > 0 ? ` ${word(diagnostic("moreGroupsWarned", { count: others.length }), voice)}` : "";
    return { ...remark, text: remark.text + more };
  });
}

/** Why a form cannot be balanced for want of totals; null if it has some, or asks for totals of 1. */
export function lackOfTotals(form: Form): Refusal | null {
  if (hasTotals(form) || (form.kind === "two-way" && form.totalsOfOne)) return null;
  const ones: Mend = { label: "Make each row sum to 1", edit: (old) => ({ ...old, totalsOfOne: true }) };
  return new Refusal(
    "There are no totals yet. Select them on the sheet, then press the button beside their field.",
    null,
    form.kind === "two-way" ? [ones] : [],
  );
}

/** A formula would take one cell of text, where totals belong, for the name of an option. */
export function checkTotalsHoldNumbers({ inputs }: Request, grids: readonly (Grid | null)[]): void {
  inputs.forEach((input, argument) => {
    const grid = argument > 0 && grids[argument];
    const content = grid && grid.numbers.length === 1 && contentAt(grid, 0, 0);
    if (input && isArea(input.source) && typeof content === "string" && meaningOf(content).kind === "text")
      throw new Refusal(
        `${input.label} is one cell of text. Select the totals’ numbers, with their labels.`,
        input.source,
      );
  });
}

/** Refuses a form that asks for something which would otherwise be ignored. */
export function checkNothingIgnored(form: Form): void {
  const [unknown] = form.unknownOptions;
  if (unknown)
    throw new Refusal(
      `This set-up has the option “${unknown.name}”, which this Table Balancer does not know. Update the add-in to use it.`,
      null,
      [
        {
          label: `Go without “${unknown.name}”`,
          edit: (old) => ({ ...old, unknownOptions: old.unknownOptions.slice(1) }),
        },
      ],
    );
  const taken = optionsFor(form).map(({ name }) => name);
  const stray = form.marks.find(({ option }) => !taken.includes(option));
  if (stray)
    throw strayMark(stray, `“${optionLabel(stray.option)}” has no meaning for the kind “${KINDS[form.kind].title}”.`);
  const twice = form.marks.find(({ option }) => form.options[option]?.trim())?.option;
  if (twice)
    throw new Refusal(`“${optionLabel(twice)}” is given both by a range and by cells chosen on the sheet.`, null, [
      clearing("Use the chosen cells", twice),
      { label: "Use the range", edit: (old) => withoutMarks(old, ({ option }) => option === twice) },
    ]);
}

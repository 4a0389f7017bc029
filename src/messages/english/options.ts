import { capitalise, listInWords } from "../../support/words";
import type { Position, RangeName, RangeRole, Rule } from "../subjects";
import type { Say } from "./say";

const pairs = (say: Say): string =>
  `Options come in pairs after the totals, such as "round"${say.voice.decimalMark === "," ? ";" : ","} 0.`;

/** Faults in a formula's name, arguments and options. */
export const options = {
  unknownFunction: ({ typed, nearest }: { typed: string; nearest: string }, say: Say): string =>
    `There is no function ${say.quoted(typed)}. Did you mean ${nearest}?`,

  argumentMissing: ({ family, ...range }: { family: string; role: RangeRole; argument: number }, say: Say): string =>
    say.voice.pane
      ? `Choose the cells of ${say.range(range)}.`
      : `${family} needs ${say.range(range)} as argument ${range.argument + 1}. Select its cells.`,

  optionTooEarly: ({ typed, range, before }: { typed: string; range: RangeName; before: number }, say: Say): string =>
    `The option ${say.quoted(typed)} stands in place of ${say.range(range)}. Options begin at argument ${before + 1}; leave an empty argument for any that you omit.`,

  optionNameMissing: ({ range }: { range: RangeName }, say: Say): string =>
    `${capitalise(say.range(range))} has no option name before it. ${pairs(say)}`,

  optionNameExpected: ({ at }: { at: Position }, say: Say): string =>
    `${capitalise(say.range(at.range))}${say.at(at.address)} should be the name of an option. ${pairs(say)}`,

  optionRepeated: ({ option }: { option: string }, say: Say): string =>
    `The option ${say.option(option)} is given twice. Keep one.`,

  optionValueMissing: ({ option, rule }: { option: string; rule: Rule }, say: Say): string =>
    `The option ${say.option(option)} has no value. Follow it with ${say.rule(rule)}.`,

  optionNeedsAnother: ({ option, needs }: { option: string; needs: string }, say: Say): string =>
    `${say.option(option)} has no meaning without ${say.option(needs)}. Add ${say.option(needs)}, or leave ${say.option(option)} out.`,

  optionOfOtherFunctions: (facts: { option: string; family: string; others: readonly string[] }, say: Say): string =>
    `${say.option(facts.option)} has no meaning for ${facts.family}; it is an option of ${listInWords(facts.others)}. Leave it out.`,

  unknownOption: (
    facts: { typed: string; family: string; meant?: string; known: readonly string[] },
    say: Say,
  ): string =>
    `${say.quoted(facts.typed)} is not an option of ${facts.family}. ${
      facts.meant
        ? `Did you mean "${facts.meant}"?`
        : `Its options are ${listInWords(facts.known, 3 * say.room.items)}.`
    }`,

  optionTakesOneValue: (facts: { option: string; rule: Rule; rows: number; columns: number }, say: Say): string =>
    `${say.option(facts.option)} must be ${say.rule(facts.rule)}, not a range of ${facts.rows} × ${facts.columns} cells.`,

  badOptionValue: (facts: { option: string; rule: Rule; typed: string; address: string | null }, say: Say): string =>
    `${say.option(facts.option)} must be ${say.rule(facts.rule)}, not ${say.quoted(facts.typed)}${say.at(facts.address)}.`,
};

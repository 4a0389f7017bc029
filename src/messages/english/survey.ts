import { capitalise } from "../../support/words";
import type { Position, RangeName, Some, Subject, TotalName, VariableName } from "../subjects";
import { subjectOf } from "./cells";
import type { None, Say } from "./say";

export interface SurveyFacts {
  readonly respondents: number;
  readonly sets: readonly {
    readonly headers: readonly string[];
    readonly measure?: { readonly name: string; readonly kind: "sum" | "average" };
    readonly isShares: boolean;
  }[];
  readonly starts: readonly string[];
  readonly by: { readonly name: string; readonly count: number; readonly isZones: boolean } | null;
}

export interface Spellings {
  /** The question's header. */
  readonly name: string;
  readonly at: Position;
  readonly totals: RangeName;
  /** The answers that have no total, and how many gave each. */
  readonly answers: Some<{ label: string; count: number }>;
  /** The labels in the totals that nobody gave. */
  readonly targets: Some<string>;
  /** The one of those that is nearest to the first answer, if any is near. */
  readonly like?: string;
}

const where = ({ row, address }: Position): string => address ?? `row ${row + 1}`;

const meant = (nearest: string | undefined, say: Say): string =>
  nearest ? ` Did you mean ${say.quoted(nearest)}?` : "";

/** How a survey and its totals were read, and why they could not be. */
export const survey = {
  surveyRead({ respondents, sets, starts, by }: SurveyFacts, say: Say): string {
    const titles = sets.map(({ headers, measure, isShares }) => {
      const questions = headers.map((header) => say.text(header)).join(" × ");
      if (measure) return `the ${measure.kind} of ${say.text(measure.name)}${questions && ` by ${questions}`}`;
      return questions ? `${questions} (${isShares ? "shares" : "counts"})` : "a grand total";
    });
    const distinct = [...new Set(titles)];
    const from =
      starts.length > 1
        ? `, from ${starts.length} columns of weights`
        : starts.map((name) => `, from ${say.text(name)}`).join("");
    const each = by ? `, ${by.isZones ? "for" : "within"} each ${say.text(by.name)} (${by.count})` : "";
    return `${say.counted(respondents, "respondent")}, weighted to ${say.list({ first: distinct, count: distinct.length }, String)}${from}${each}`;
  },

  noTargets: (_: None): string =>
    "RAKE needs totals as argument 2, before any options. Select the counts or shares that the weights must meet, with their labels.",

  noRespondents: (_: None): string =>
    "The list has no respondents. Select its header row and a row for each respondent.",

  skipTakesRespondents: (_: None, say: Say): string =>
    `${say.option("skip")} can leave out only respondents, by an answer or as row 7. A column that has no totals is left out already.`,

  headerRepeated: ({ typed }: { typed: string }, say: Say): string =>
    `Two columns of the list are headed ${say.quoted(typed)}. Give them different headers.`,

  startNotAHeader: (
    { typed, nearest, isNumber }: { typed: string; nearest?: string; isNumber: boolean },
    say: Say,
  ): string =>
    `${say.option("start")} takes the header of the starting weights, but no column of the list is headed ${say.quoted(typed)}.${
      isNumber ? " Include the weights in the list, and give their header alone." : meant(nearest, say)
    }`,

  badStartingWeight: ({ subject, isBlank }: { subject: Subject; isBlank: boolean }, say: Say): string =>
    `The starting weight ${subjectOf(subject, say)} is ${isBlank ? "blank" : "negative"}. Give that respondent a weight, or 0 for none.`,

  noStartingWeights: ({ name, isZero }: { name: string; isZero: boolean }, say: Say): string =>
    isZero
      ? `Every starting weight in ${say.text(name)} is 0, so there is nothing to scale. Give weights above 0, or leave ${say.option("start")} out.`
      : `The starting weights in ${say.text(name)} are too large to add up. Give them in a larger unit.`,

  replicatesByZone: ({ name }: { name: string }, say: Say): string =>
    `Several headers in ${say.option("start")} give a column for each, and so does ${say.option("by")} for each ${say.text(name)}. Give one starting weight, in a formula for each.`,

  noSuchGroups: ({ typed, nearest }: { typed: string; nearest?: string }, say: Say): string =>
    `${say.option("by")} is ${say.quoted(typed)}, but neither the list nor the totals have a column of that name.${meant(nearest, say)}`,

  respondentWithoutGroup: ({ name, at }: { name: string; at: Position }, say: Say): string =>
    `The respondent in ${where(at)} has no ${say.text(name)}, and so is in no group. Fill it in, or leave that row out.`,

  totalWithoutGroup: ({ name, at }: { name: string; at: Position }, say: Say): string =>
    `${capitalise(say.position(at))} has no ${say.text(name)} beside it. Fill it in, or leave that total out of the range.`,

  groupsInOtherOrder: ({ at }: { at: Position }, say: Say): string =>
    `At ${say.position(at)}, the groups are not in the order of the first header. Put them in the same order throughout, or give each block as a range of its own.`,

  groupWithoutRespondents: ({ group, totals }: { group: string; totals: RangeName }, say: Say): string =>
    `Nobody is in ${say.text(group)}, but ${say.range(totals)} has totals for it. Spell it as the list does, or leave its totals out of the range.`,

  groupWithoutTotals: ({ group, totals }: { group: string; totals: RangeName }, say: Say): string =>
    `There is nothing for ${say.text(group)} in ${say.range(totals)}. Add its totals there; type free for any that it need not meet.`,

  answersWithoutTotals({ name, at, totals, answers, targets, like }: Spellings, say: Say): string {
    const given = say.list(answers, ({ label, count }) => `${say.quoted(label)} (${count})`);
    const opened = `${answers.count > 1 ? "The answers" : "The answer"} ${given} to ${say.text(name)}, first in ${where(at)}, ${answers.count > 1 ? "have" : "has"} no total in ${say.range(totals)}`;
    if (targets.count === 0)
      return `${opened}. Add ${answers.count > 1 ? "them" : "it"} there, or merge ${answers.count > 1 ? "them" : "it"} with another answer.`;
    const unused = like && answers.count === 1 ? say.quoted(like) : say.list(targets, (label) => say.quoted(label));
    return `${opened}, and nobody gave ${unused}. Spell them alike.`;
  },

  blankAnswers: (
    { name, count, at, isNumeric }: { name: string; count: number; at: Position; isNumeric: boolean },
    say: Say,
  ): string =>
    `${say.text(name)} is blank for ${say.counted(count, "respondent")}, ${count > 1 ? "first " : ""}in ${where(at)}. To let them keep their share of the weight, ${say.add("missing", "keep")}; or ${
      isNumeric ? "type 0 where that is meant" : "give (blank) a total"
    }.`,

  noRoomForBlanks: ({ variables }: { variables: readonly VariableName[] }, say: Say): string =>
    `The other totals of ${say.variables(variables)} use up the grand total, so the free total for (blank) would give those respondents no weight. To make room, ${say.add("missing", "keep")}; or type 0 if that is meant.`,

  negativeTarget: ({ total }: { total: TotalName }, say: Say): string =>
    `The total for ${say.total(total)} is negative, but no weight can be. Give a count or a share of 0 or more.`,

  measureOfNoColumn: ({ label, at, nearest }: { label: string; at: Position; nearest?: string }, say: Say): string =>
    `${say.quoted(label)} in ${say.range(at.range)}${say.at(at.address)} names no column of the list.${meant(nearest, say)}`,

  averagesByCategory: ({ name, at }: { name: string; at: Position }, say: Say): string =>
    `${capitalise(say.range(at.range))}${say.at(at.address)} has an average of ${say.text(name)} for each category, which cannot be a total. Give each category's sum, under the header ${say.quoted(`Sum of ${name}`)}.`,

  categoryOfWhich({ label, at, headers }: { label: string; at: Position; headers: Some<string> }, say: Say): string {
    const opened = `${say.quoted(label)} in ${say.range(at.range)}${say.at(at.address)}`;
    if (headers.count === 0)
      return `Nobody gave the answer ${opened}, so it is not clear which question it is for. Leave it out, or put that question's header and a colon before it.`;
    return `${opened} is an answer to ${say.list(headers, (header) => say.text(header))}. Say which it is for, as in ${say.quoted(`${headers.first[0]}: ${label}`)}.`;
  },

  zerosReadAsBlanks: ({ name }: { name: string }, say: Say): string =>
    `0 has no total in ${say.text(name)}, and was read as a blank answer, since Excel may deliver a blank as 0.`,

  netsPassedOver: ({ labels }: { labels: Some<string> }, say: Say): string =>
    `Nobody gave ${say.list(labels, (label) => say.quoted(label))}. ${labels.count > 1 ? "Their totals are sums" : "Its total is the sum"} of others, and ${labels.count > 1 ? "ask" : "asks"} for nothing more.`,

  readAsCounts: (
    { variables, sum, isSharesHere }: { variables: readonly VariableName[]; sum: number; isSharesHere: boolean },
    say: Say,
  ): string =>
    `The ${say.variables(variables)} totals sum to ${say.number(sum)}, and were read as counts, so the weights sum to that. Shares must sum to 1 or 100${isSharesHere ? " in every group" : ""}, give or take 2%.`,

  sharesRescaled: ({ variables, sum }: { variables: readonly VariableName[]; sum: number }, say: Say): string =>
    `The ${say.variables(variables)} shares sum to ${say.number(sum)}, and were rescaled to make a whole.`,

  sumNotRescaled: ({ name }: { name: string }, say: Say): string =>
    `${say.option("reconcile")} rescaled the counts, but the sum of ${say.text(name)} was used as typed. Give it as an average if it should go with them.`,
};

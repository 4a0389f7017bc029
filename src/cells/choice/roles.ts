// The one place where lines get their roles, and where a doubt about them becomes a question.
import { diagnostic, type Diagnostic } from "../../messages/diagnostic";
import { some } from "../../messages/subjects";
import type { Declared } from "../evidence/sides";
import type { Level } from "../levels";
import { BITS, lineLabel, type ChosenSide, type Decision, type Reading, type Role, type Side } from "../reading";
import type { Totals } from "../totals/match";
import { bound } from "./binding";
import { remedyFor } from "./overrides";
import { weigh, type Weighed } from "./weigh";

export interface Context {
  readonly declared: Declared;
  /** The labels that the user says are those of sums. */
  readonly sumLabels?: ReadonlySet<string>;
  /** Whether rows that seem to hold their groups' sums are data, unless that is sure. */
  readonly trustsGroups?: boolean;
  /** A list's columns of labels that have no totals. Messages can name rows by them too. */
  readonly otherLevels?: readonly Level[];
}

/** Gives every line its role, and the totals their lines. */
export function decide(
  layout: Reading["layout"],
  sides: readonly Side[],
  sets: readonly Totals[],
  context: Context,
): Reading {
  const questions: Diagnostic[] = [];
  const notes: Diagnostic[] = [];
  const chosen = sides.map((side, k): ChosenSide => {
    const { range, contents, levels, evidence } = side;
    const byLine = layout === "two-way" ? sets.find((set) => set.side === k) : undefined;
    const roles = contents.map((content, line) => (content === "numbers" ? "data" : usualRole(side, line, byLine)));
    if (evidence.size === 0) return { range, contents, levels, evidence, roles, decisions: [] };

    const weighed = weigh(sides, k, sets);
    const decisions = decisionsOf(side, weighed, byLine, context.trustsGroups === true && k === 0);
    for (const { evidence, role } of decisions) roles[evidence.line] = role;
    const own = { range, contents, levels, evidence, roles, decisions };
    const named = [{ ...sides[0], levels: [...sides[0].levels, ...(context.otherLevels ?? [])] }, sides[1]];
    const { declared } = context;
    tell({ ...own, levels: named[k].levels }, k, { sides: named, weighed, declared, questions, notes });
    return own;
  });
  const totals =
    questions.length > 0
      ? sets
      : sets.map((set) => (set.side === null ? set : bound(set, chosen[set.side], chosen[1 - set.side], layout)));
  return { layout, sides: [chosen[0], chosen[1]], totals, questions, notes };
}

/** `byLine` has the side's totals, if they go line by line. */
function decisionsOf(
  side: Side,
  weighed: ReadonlyMap<number, Weighed>,
  byLine: Totals | undefined,
  trustsGroups: boolean,
): Decision[] {
  const isListed = byLine !== undefined && byLine.by !== "one number";
  const doubts = [...weighed.values()].filter(({ bits }) => bits >= BITS.doubt && bits < BITS.sure).length;
  const least = trustsGroups && doubts > 1 ? BITS.sure : BITS.doubt;
  return [...side.evidence.values()]
    .sort((a, b) => a.line - b.line)
    .map((evidence): Decision => {
      const { bits, misfit } = weighed.get(evidence.line) as Weighed;
      if (bits < least) return { evidence, role: "data", sure: true };
      const isOpen = evidence.because === "overlap" && !(isListed && evidence.members);
      return { evidence, role: evidence.role, sure: bits >= BITS.sure && !misfit && !isOpen };
    });
}

/** Totals that go line by line show whether a line with no numbers is a line of zeros, or only a heading or a gap. */
function usualRole({ contents }: Side, line: number, set: Totals | undefined): Role {
  const content = contents[line];
  if (content === "head") return "label";
  const isData = set ? set.totalOf[line] >= 0 : content === "zeros" || content === "bare";
  const isShared = (other: number, at: number): boolean => other === set?.totalOf[line] && contents[at] === "numbers";
  return isData && !(set?.by === "label" && set.totalOf.some(isShared)) ? "data" : "skipped";
}

interface Telling extends Pick<Context, "declared"> {
  readonly sides: readonly Side[];
  readonly weighed: ReadonlyMap<number, Weighed>;
  readonly questions: Diagnostic[];
  readonly notes: Diagnostic[];
}

/** Asks about the decisions that are not sure, and notes those that the user may not expect. */
function tell(side: ChosenSide, k: number, { sides, weighed, declared, questions, notes }: Telling): void {
  const { range, decisions } = side;
  const linesOf = (test: (decision: Decision) => boolean): number[] =>
    decisions.filter(test).map(({ evidence }) => evidence.line);
  const about = (lines: number[], ...roles: Role[]) =>
    [
      { side: range.side, lines: some(lines, (line) => lineLabel(side, line)) },
      {
        places: lines.slice(0, 20).map((line) => range.place(line, side.levels.at(-1)?.column ?? 0)),
        remedies: roles.map((role) => remedyFor(role, k === 0 ? [lines, []] : [[], lines], sides, declared)),
      },
    ] as const;

  const again = linesOf(({ sure, evidence }) => !sure && evidence.because === "breakdown");
  if (again.length > 0) questions.push(diagnostic("mayCountAgain", ...about(again, "skipped", "data")));
  const apart = linesOf(({ sure, role, evidence }) => !sure && role === "skipped" && evidence.because !== "breakdown");
  if (apart.length > 0) questions.push(diagnostic("mayNotBeAmounts", ...about(apart, "skipped", "data")));
  const overlaps = linesOf(({ sure, evidence }) => !sure && evidence.because === "overlap");
  if (overlaps.length > 0) questions.push(diagnostic("linesOverlap", ...about(overlaps, "data")));
  const sums = linesOf(({ sure, role, evidence }) => !sure && role === "sum" && evidence.because !== "overlap");
  const [line] = sums.filter((one) => weighed.get(one)?.misfit);
  const misfit = weighed.get(line)?.misfit;
  if (misfit) {
    const { set, total, sum } = misfit;
    const [facts, { remedies }] = declared[k].has(line) ? about([line]) : about([line], "data");
    questions.push(
      diagnostic("sumMisfits", { ...facts, total: set.amounts[total], sum }, { places: [set.place(total)], remedies }),
    );
  } else if (sums.length > 0) questions.push(diagnostic("mayBeSums", ...about(sums, "sum", "data")));

  const found = linesOf(({ sure, role, evidence }) => sure && role === "sum" && evidence.because === "arithmetic");
  if (found.length > 0) notes.push(diagnostic("readAsSums", ...about(found, "data")));
  const weak = linesOf(({ role, evidence }) => role === "data" && evidence.role === "sum");
  if (weak.length > 0) notes.push(diagnostic("readAsData", ...about(weak, "sum")));
}

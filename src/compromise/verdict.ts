import { assess, type Conflicting, type Solvable } from "../feasibility/assess";
import { reportConflict, reportSolvable, xOfConflict } from "../feasibility/explain/report";
import type { Posed, Assessment } from "../feasibility/types";
import { diagnostic } from "../messages/diagnostic";
import { type Model, modelWith, type TotalIndex } from "../problem/model";
import { totalName } from "../problem/names";
import type { Settings } from "../problem/types";
import type { RunSettings } from "../solver/types";
import type { Pace } from "../support/pace";
import { compromise, type Compromised, hasCompromise } from "./compromise";
import { exactPart, penaltiesOf, softened } from "./penalties";

interface Resolution {
  readonly feasibility: Assessment;
  readonly found: Solvable | Conflicting;
  /** The totals to meet: those given, unless there is a compromise. */
  readonly margins: Model["margins"];
}

/** Whether the totals can be met and, if they cannot and some may give way, the nearest that can. */
export async function verdictOf(
  posed: Posed & { settings: Settings },
  pace: Pace,
  trialStart?: RunSettings["start"],
): Promise<Resolution> {
  const { given, settings } = posed;
  const { margins } = given;
  const penalties = settings.compromise === undefined ? null : penaltiesOf(given, settings.compromise);
  const found = await assess(given, { ...settings, trialStart }, pace);
  if (found.possible) return { feasibility: reportSolvable(posed, found), found, margins };

  const soft = penalties && softened(given, penalties, settings);
  const mended = soft && (await compromise(soft, margins.length, settings, pace));
  if (mended) return { feasibility: reportCompromise(posed, found, mended), found: mended.found, margins: mended.used };

  // What is left to explain is why the exact sets conflict among themselves.
  const exact = soft && exactPart(modelWith(soft, { margins: soft.margins.slice(0, margins.length) }));
  const left = exact && (await assess(exact, settings, pace));
  const feasibility = await (exact && left?.possible === false
    ? reportConflict({ ...posed, given: exact }, left, pace)
    : reportConflict(posed, found, pace));
  const isMendable = await hasCompromise(softened(given, penaltiesOf(given, "all"), settings), settings, pace);
  const remedies = [...feasibility.reason.remedies, ...(isMendable ? [{ option: "compromise", value: "all" }] : [])];
  return { feasibility: { ...feasibility, reason: { ...feasibility.reason, remedies } }, found, margins };
}

function reportCompromise(posed: Posed, conflict: Conflicting, { used, found }: Compromised): Assessment {
  const { given, names } = posed;
  let furthest = { margin: 0, line: 0, from: 1, to: 1, share: 0 };
  given.margins.forEach(({ target }, margin) =>
    target.forEach((from, line) => {
      const to = used[margin].target[line];
      const share = Math.abs(to / from - 1);
      // Totals often move by the same share, and rounding error should not choose among them.
      if (share > furthest.share * (1 + 1e-7)) furthest = { margin, line, from, to, share };
    }),
  );
  const { from, to, share } = furthest;
  return {
    ...reportSolvable(posed, found),
    verdict: "compromise",
    decidedBy: conflict.decidedBy,
    reason: diagnostic("compromise", { total: totalName(names, furthest), from, to }),
    x: xOfConflict(conflict, given),
    forcedZeros: forcedZerosOf(given, found, conflict.emptied),
    largestMove: share,
    emptied: conflict.emptied,
  };
}

/** The cells that the compromise takes to 0, apart from those that a total of 0 empties. */
function forcedZerosOf(given: Model, { rest, fixed }: Solvable, emptied: readonly TotalIndex[]): number[] {
  const isEmptied = given.margins.map(({ target }) => new Uint8Array(target.length));
  for (const { margin, line } of emptied) isEmptied[margin][line] = 1;
  const cells: number[] = [];
  given.values.forEach((value, cell) => {
    if (value === 0 || rest.values[cell] !== 0 || fixed?.[cell]) return;
    const isExpected = given.margins.some(
      (totals, margin) => isEmptied[margin][totals.lines()[cell]] && totals.coefficients?.[cell] !== 0,
    );
    if (!isExpected) cells.push(cell);
  });
  return cells;
}

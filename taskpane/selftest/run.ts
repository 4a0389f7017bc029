import { answers, errors, registration } from "./checks/answers";
import { addresses, cellKinds, omissions } from "./checks/arguments";
import { cancellation } from "./checks/cancellation";
import { errorCells, richValues } from "./checks/dataTypes";
import { engineParts, excel, officeScript, sideloading } from "./checks/host";
import { hiddenNames } from "./checks/names";
import { largeResults, sizes } from "./checks/sizes";
import { spillGrowth, tableGrowth, tablePutBack } from "./checks/tables";
import { filteredRows, labels, mergedCells, protection } from "./checks/writing";
import { NoAnswer, within } from "./deadline";
import { type Check, describeError, failed, type Finding, type Observation, passed, skipped } from "./finding";
import { addScratch, removeScratch, Scratch } from "./scratch";

const CHECKS = [
  excel,
  officeScript,
  sideloading,
  engineParts,
  labels,
  hiddenNames,
  mergedCells,
  richValues,
  tableGrowth,
  spillGrowth,
  tablePutBack,
  registration,
  answers,
  errors,
  errorCells,
  cellKinds,
  omissions,
  addresses,
  cancellation,
  sizes,
  largeResults,
  filteredRows,
  protection,
];

const SECONDS = { check: 45, sheet: 20 };

export interface SelfTestControl {
  readonly signal?: AbortSignal;
  /** Told of each step as it starts, with the share of the steps that are done. */
  readonly onProgress?: (step: string, share: number) => void;
}

/** Why checks of each kind cannot be run, once that is known. */
type Obstacles = Partial<Record<NonNullable<Check["needs"]>, string>>;

async function runCheck(
  check: Check,
  sheetName: string,
  obstacles: Obstacles,
  stop?: AbortSignal,
): Promise<Observation> {
  const obstacle = stop?.aborted ? "Stopped." : check.needs && (obstacles.sheet ?? obstacles[check.needs]);
  if (obstacle) return skipped(obstacle);
  try {
    return await within(check.seconds ?? SECONDS.check, stop, async (signal) => {
      const scratch = new Scratch(sheetName, signal);
      if (check.needs) await scratch.clear();
      return check.run(scratch);
    });
  } catch (error) {
    if (stop?.aborted) return skipped("Stopped.");
    if (error instanceof NoAnswer && check.needs) obstacles.sheet = "Excel has stopped answering.";
    return failed(describeError(error));
  }
}

/** Null if the step worked, else its error. Stop does not cut these short, so that no sheet is left behind. */
const troubleWith = (step: () => Promise<void>): Promise<unknown> =>
  within(SECONDS.sheet, undefined, step).then(
    () => null,
    (error) => error,
  );

/** Runs every check on a sheet of its own, which it then removes. It always resolves. */
export async function runSelfTest({ signal, onProgress }: SelfTestControl = {}): Promise<Finding[]> {
  const sheetName = `Check_${Date.now().toString(36)}`;
  const findings: Finding[] = [];
  const notAdded = await troubleWith(() => addScratch(sheetName));
  const obstacles: Obstacles = notAdded ? { sheet: "There is no scratch sheet." } : {};
  for (const [done, check] of CHECKS.entries()) {
    onProgress?.(check.name, done / CHECKS.length);
    const observation = await runCheck(check, sheetName, obstacles, signal);
    if (check === registration && observation.outcome === "failed") obstacles.formulas = "The functions do not answer.";
    findings.push({ name: check.name, ...observation });
  }
  onProgress?.("Tidying up", 1);
  // A request that was not answered may still have been carried out.
  const mayExist = !notAdded || notAdded instanceof NoAnswer;
  const notRemoved = mayExist ? await troubleWith(() => removeScratch(sheetName)) : null;
  return [...findings, { name: "Scratch sheet", ...judgeScratch(sheetName, notAdded, notRemoved) }];
}

function judgeScratch(name: string, notAdded: unknown, notRemoved: unknown): Observation {
  if (notAdded)
    return failed(`It could not be added. Finish editing any cell, or try a new workbook. ${describeError(notAdded)}`);
  if (notRemoved)
    return failed(`It could not be removed: please delete the sheet ${name}. ${describeError(notRemoved)}`);
  return passed("Added and removed.");
}
